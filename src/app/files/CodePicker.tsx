import { useEffect, useState } from "react";
import { codesOf, type Selection } from "../../engine/run/selection.ts";
import type { CodeCount } from "../../engine/run/triggers.ts";
import { say } from "../../engine/text/index.ts";
import { useRig } from "../../faces/hooks.ts";
import type { OpenRecording } from "../../state/recordings.ts";
import { translate } from "../../text/catalogue.ts";

const MOST_CODES = 256;

interface CodePickerProps {
  readonly recording: OpenRecording;
  readonly selection: Selection;
  onChange(changes: Partial<Selection>): void;
}

/** Counting takes a pass over the channel. A stretch that cannot be read has none, and is refused on confirming. */
function useCodes(recording: OpenRecording, channel: number | undefined, { fromS, toS }: Selection) {
  const { worker } = useRig().services;
  const [codes, setCodes] = useState<readonly CodeCount[]>([]);
  useEffect(() => {
    if (channel === undefined) return;
    const stop = new AbortController();
    const options = { priority: "shown", signal: stop.signal } as const;
    recording
      .inWorker(options)
      .then((handle) => worker.call((session, job) => session.codes(job, handle, { channel, fromS, toS }), options))
      .then(setCodes, () => undefined);
    return () => {
      stop.abort();
      setCodes([]);
    };
  }, [worker, recording, channel, fromS, toS]);
  return codes;
}

/** The codes of the sync channel with their counts, where there is a choice among them. */
export function CodePicker({ recording, selection, onChange }: CodePickerProps) {
  const { sync } = selection;
  const channel = sync && "channel" in sync ? sync.channel : undefined;
  const chosen = codesOf(sync);
  const counts = new Map(useCodes(recording, channel, selection));
  if (channel === undefined || (counts.size < 2 && chosen.length === 0)) return null;
  // A chosen code that this stretch lacks stays on the list, so that it can be unticked.
  const listed = [...new Set([...[...counts.keys()].slice(0, MOST_CODES), ...chosen])].sort((a, b) => a - b);
  const toggle = (code: number) => {
    const codes = listed.filter((each) => chosen.includes(each) !== (each === code));
    onChange({ sync: codes.length > 0 ? { channel, codes } : { channel } });
  };
  return (
    <fieldset className="codes">
      <legend className="hint">{translate(say("codes.title"))}</legend>
      <div className="codes-list">
        {listed.map((code) => (
          <label key={code} className="choice">
            <input type="checkbox" checked={chosen.includes(code)} onChange={() => toggle(code)} />
            <span>{code}</span> <span className="hint">{counts.size > 0 && `${counts.get(code) ?? 0}×`}</span>
          </label>
        ))}
      </div>
      {chosen.length === 0 && <p className="caution">{translate(say("codes.none"))}</p>}
    </fieldset>
  );
}
