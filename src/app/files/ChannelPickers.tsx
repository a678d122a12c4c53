import { useEffect } from "react";
import { useStore } from "zustand";
import type { SignalInfo } from "../../engine/formats/recording.ts";
import type { Selection, Track } from "../../engine/run/selection.ts";
import { eventTexts } from "../../engine/run/sync.ts";
import { useRig } from "../../faces/hooks.ts";
import { type Added, expertOfAdded, type OpenRecording } from "../../state/recordings.ts";
import { formatNumber, formatUnit, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";

interface PickerProps {
  readonly channels: readonly SignalInfo[];
  readonly selection: Selection;
  onChange(changes: Partial<Selection>): void;
}

/** Labels may repeat, so a channel is known by its place. */
const numbered = (channels: readonly SignalInfo[]) => channels.map((channel, index) => ({ ...channel, index }));

export function ChannelList({ channels, selection, onChange }: PickerProps) {
  const t = useText(words);
  return (
    <div className="channels" role="radiogroup" aria-label={t("recording.channel")}>
      {numbered(channels).map(({ index, label, unit, rateHz }) => (
        <label key={index} className="choice">
          <input
            type="radio"
            name="channel"
            checked={index === selection.channel}
            onChange={() => onChange({ channel: index, minus: undefined })}
          />
          <span className="channels-label">{label || `@${index + 1}`}</span>{" "}
          <span className="hint">{formatUnit(unit)}</span>{" "}
          <span className="hint">{t("recording.hz", { value: formatNumber(rateHz) })}</span>
        </label>
      ))}
    </div>
  );
}

export function MinusPicker({ channels, selection, onChange }: PickerProps) {
  const t = useText(words);
  const { rateHz } = channels[selection.channel];
  const others = numbered(channels).filter((each) => each.index !== selection.channel && each.rateHz === rateHz);
  return (
    <label className="entry">
      {t("recording.minus")}
      <select
        className="field"
        value={selection.minus ?? ""}
        onChange={({ target }) => onChange({ minus: target.value === "" ? undefined : Number(target.value) })}
      >
        <option value="">{t("recording.nothing")}</option>
        {others.map(({ index, label }) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

const MOST_TEXTS = 50;

interface TrackPickerProps {
  readonly label: string;
  readonly recording: OpenRecording;
  readonly added: readonly Added[];
  readonly track: Track | undefined;
  onChange(track: Track | undefined): void;
}

/** Chooses what goes into the sync or the second input. */
export function TrackPicker({ label, recording, added, track, onChange }: TrackPickerProps) {
  const t = useText(words);
  const { report } = useRig();
  const { events = [] } = useStore(recording.marks);
  useEffect(() => {
    const stop = new AbortController();
    recording.events({ priority: "shown", signal: stop.signal }).catch(report);
    return () => stop.abort();
  }, [recording, report]);
  const choices = [
    { value: undefined, text: t("recording.nothing") },
    ...recording.summary.channels.map((each, channel) => ({ value: { channel }, text: each.label })),
    ...eventTexts([...events, ...expertOfAdded(added).events])
      .slice(0, MOST_TEXTS)
      .map(([event, times]) => ({ value: { event }, text: t("recording.syncEvent", { text: event, times }) })),
  ];
  const keyOf = (value: Track | undefined) => JSON.stringify(value ?? null, ["channel", "event"]);
  return (
    <label className="entry">
      {label}
      <select
        className="field"
        value={keyOf(track)}
        onChange={({ target }) => onChange(choices[target.selectedIndex].value)}
      >
        {choices.map(({ value, text }) => (
          <option key={keyOf(value)} value={keyOf(value)}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
