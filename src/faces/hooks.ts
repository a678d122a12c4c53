// How components reach the workbench, and the rig that they are part of.

import { createContext, use, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Stretch } from "../engine/formats/recording.ts";
import type { Kinds } from "../engine/instrument.ts";
import type { Notice } from "../engine/notice.ts";
import type { Envelope } from "../engine/run/envelope.ts";
import type { Selection } from "../engine/run/selection.ts";
import { type Feed, select } from "../state/feed.ts";
import { noticeOf } from "../state/messages.ts";
import type { OpenRecording } from "../state/recordings.ts";
import type { Plugged } from "../state/rig/plugging.ts";
import type { PanelState, Rig } from "../state/rig/rig.ts";
import { useFeedState } from "../state/use-feed.ts";
import type { Workbench } from "../state/workbench.ts";
import { formatUnit } from "../text/catalogue.ts";
import { Cancelled } from "../worker/jobs.ts";
import type { Panel } from "./define-panel.ts";

export const WorkbenchContext = createContext<Workbench<Panel> | undefined>(undefined);
export const RigContext = createContext<Rig | undefined>(undefined);

function provided<Value>(value: Value | undefined): Value {
  if (!value) throw new Error("a component stands outside the workbench");
  return value;
}

export const useWorkbench = (): Workbench<Panel> => provided(use(WorkbenchContext));
export const useRig = (): Rig => provided(use(RigContext));

export const usePlugged = (): Plugged | undefined => useStore(useRig().plugging.store, (state) => state.plugged);
export const useWhole = (): boolean => useStore(useRig().transport.store, (state) => state.tempo === "whole");
export const usePlaying = (): boolean => useStore(useRig().transport.store, (state) => state.playing);

/** The unit of the signal that is plugged in, as it is shown. Blank if there is none. */
export const useUnit = (): string =>
  formatUnit(useStore(useRig().plugging.store, (state) => state.plugged?.signal.unit ?? ""));

/** A stretch of an open recording's channel, reduced to columns by the worker; or why that cannot be had. */
export function useEnvelope(
  recording: OpenRecording,
  { channel, minus }: Selection,
  { fromS, toS }: Stretch,
  columns: number,
): { envelope?: Envelope; problem?: Notice } {
  const { services, plugging } = useRig();
  const ready = useStore(plugging.store, (state) => state.ready);
  const [answer, setAnswer] = useState({});
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new worker is asked again
  useEffect(() => {
    const stop = new AbortController();
    const options = { priority: "shown", signal: stop.signal } as const;
    recording
      .inWorker(options)
      .then((handle) =>
        services.worker.call(
          (session, job) => session.envelope(job, handle, { channel, minus }, { fromS, toS }, columns),
          options,
        ),
      )
      .then(
        (envelope) => setAnswer({ envelope }),
        (error) => error instanceof Cancelled || setAnswer({ problem: noticeOf(error) }),
      );
    return () => {
      stop.abort();
      setAnswer({});
    };
  }, [services, recording, ready, channel, minus, fromS, toS, columns]);
  return answer;
}

/**
 * The instrument's answer to a query, asked again when the query, the recording or one of the named settings changes.
 * Until the new answer comes, it gives the one before, if that is of the same samples.
 */
function useDetail(query: unknown, dependsOn: readonly string[] = []): unknown {
  const rig = useRig();
  const plugged = useStore(rig.plugging.store, (state) => (state.ready ? state.plugged : undefined));
  const asked = useStore(rig.plugging.store, ({ settings }) =>
    JSON.stringify({ query, with: dependsOn.map((name) => settings[name]) }),
  );
  const [answer, setAnswer] = useState<{ of: unknown; detail: unknown }>();
  useEffect(() => {
    const { query } = JSON.parse(asked);
    if (!plugged || query === undefined) return;
    const stop = new AbortController();
    rig.services.worker
      .call((session, job) => session.inspect(job, plugged.connection, query, rig.settings), {
        priority: "shown",
        signal: stop.signal,
      })
      .then((detail) => setAnswer({ of: plugged, detail }), rig.report);
    return () => stop.abort();
  }, [rig, asked, plugged]);
  return query !== undefined && answer?.of === plugged ? answer?.detail : undefined;
}

/** The hooks that one instrument's panel uses, with that instrument's types. */
export function hooksFor<K extends Kinds, S extends PanelState>() {
  type Name = keyof K["settings"] & string;
  type Part<Value> = (rig: Rig<K, S>) => Value;
  const useOwnRig = useRig as unknown as () => Rig<K, S>;
  return {
    useRig: useOwnRig,
    /** What `make` gives for this rig. It keeps its identity if `make` does. */
    usePart: <Value>(make: Part<Value>): Value => useOwnRig().part(make),
    /** A key's work on this rig, as a handler. */
    usePress(work: (rig: Rig<K, S>) => unknown): () => void {
      const rig = useOwnRig();
      return () => void work(rig);
    },
    /** A part of each frame, passed on when it changes. */
    watch:
      <Value>(pick: (frame: K["frame"], rig: Rig<K, S>) => Value): Part<Feed<Value>> =>
      (rig) =>
        select(rig.frames, (frame) => pick(frame, rig)),
    /** A feed's value as React state. Only for one that seldom changes. */
    useWatched: <Value>(make: Part<Feed<Value>>) => useFeedState(useOwnRig().part(make)),
    useSetting: <N extends Name>(name: N) =>
      useStore(useOwnRig().plugging.store, (state) => state.settings[name]) as K["settings"][N],
    useSettings: (): K["settings"] => useStore(useOwnRig().plugging.store, (state) => state.settings),
    usePanel: <Value>(pick: (state: S) => Value) => useStore(useOwnRig().panel, pick),
    useRun: () => useStore(useOwnRig().analysis.store, (state) => state.run),
    useResult: () => useStore(useOwnRig().analysis.store, (state) => state.run?.result),
    useDetail: useDetail as (query: K["query"] | undefined, dependsOn?: readonly Name[]) => K["detail"] | undefined,
  };
}
