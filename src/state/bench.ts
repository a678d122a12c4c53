import { useEffect, useState } from "react";
import type { Kinds } from "../engine/instrument.ts";
import { useAnalysis } from "./analysis.ts";
import type { Feed } from "./feed.ts";
import { startJob } from "./link.ts";
import { report } from "./messages.ts";
import { useRecording } from "./recording.ts";
import { changeSettings, useSettings } from "./settings.ts";
import { act, frames, setView } from "./transport.ts";

/** The stores as one instrument's panel sees them, with that instrument's types. */
export class Bench<K extends Kinds> {
  readonly frames = frames as Feed<unknown> as Feed<K["frame"]> & { readonly latest: K["frame"] | undefined };
  readonly act: (action: K["action"]) => void = act;
  readonly setView: (view: K["view"]) => void = setView;

  get settings(): K["settings"] {
    return useSettings.getState().values;
  }

  get result(): K["result"] | undefined {
    return useAnalysis.getState().result;
  }

  change(changes: Partial<K["settings"]>): void {
    changeSettings(changes);
  }
}

export function useSetting<K extends Kinds, Name extends keyof K["settings"] & string>(
  _bench: Bench<K>,
  name: Name,
): K["settings"][Name] {
  return useSettings((state) => state.values[name]) as K["settings"][Name];
}

export function useAllSettings<K extends Kinds>(_bench: Bench<K>): K["settings"] {
  return useSettings((state) => state.values);
}

export function useResult<K extends Kinds>(_bench: Bench<K>): K["result"] | undefined {
  return useAnalysis((state) => state.result);
}

/**
 * The instrument's answer to a query, asked again when the query, the recording or one of the named settings changes.
 * Until the new answer comes, it gives the one before.
 */
export function useDetail<K extends Kinds>(
  _bench: Bench<K>,
  query: K["query"] | undefined,
  dependsOn: readonly (keyof K["settings"] & string)[] = [],
): K["detail"] | undefined {
  const plugged = useRecording((state) => (state.ready ? state.plugged : undefined));
  const asked = useSettings(({ values }) => JSON.stringify({ query, with: dependsOn.map((name) => values[name]) }));
  const [answer, setAnswer] = useState<{ of: unknown; detail: K["detail"] }>();
  useEffect(() => {
    const { query } = JSON.parse(asked);
    if (!plugged || query === undefined) return;
    const job = startJob((session, id) => session.inspect(id, query, useSettings.getState().values));
    job.done.then((detail) => setAnswer({ of: plugged, detail }), report);
    return job.cancel;
  }, [asked, plugged]);
  return query !== undefined && answer?.of === plugged ? answer?.detail : undefined;
}
