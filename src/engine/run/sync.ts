import { firstWhere } from "../dsp/search.ts";
import type { RecordingEvent, Signal, SignalInfo } from "../formats/recording.ts";
import { type Notice, UserError } from "../notice.ts";
import { say } from "../text/index.ts";

const MOST_TEXTS_LISTED = 20;

/** From its first sample to the one after its last. */
export interface Pulse {
  readonly up: number;
  readonly down: number;
  /** It was already on when the stretch began or a gap ended, so it is no trigger. */
  readonly unseen?: boolean;
}

/** What an instrument gets for a line of triggers: 0 at rest, 1 from each trigger, and NaN in an `unseen` pulse. */
export interface TriggerMarker extends Signal {
  readonly pulses: readonly Pulse[];
  /** The line that it was made from is high where this is 0. */
  readonly restsHigh: boolean;
  readonly warnings: readonly Notice[];
}

/** `pulses` are in time order. */
export function markerOf(
  { label, rateHz, length }: SignalInfo,
  pulses: readonly Pulse[],
  restsHigh = false,
  warnings: readonly Notice[] = [],
): TriggerMarker {
  async function read(start: number, count: number, block: Float64Array = new Float64Array(count)) {
    const next = firstWhere(pulses.length, (at) => pulses[at].up > start);
    block.fill(0);
    for (let at = Math.max(0, next - 1); at < pulses.length && pulses[at].up < start + count; at++) {
      const { up, down, unseen } = pulses[at];
      // A pulse ends one sample before the next starts, so that pulses that touch still give a step each.
      const end = Math.max(up + 1, Math.min(down, (pulses[at + 1]?.up ?? Infinity) - 1));
      if (end > start) block.fill(unseen ? Number.NaN : 1, Math.max(0, up - start), end - start);
    }
    return block;
  }
  return { label, unit: "", rateHz, length, marker: true, pulses, restsHigh, warnings, read };
}

/** Each annotation text with how often it occurs, the commonest first. */
export function eventTexts(events: readonly RecordingEvent[]): [text: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { text } of events) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** A marker channel, at the rate of `like`, that steps up at each annotation with this text and stays up while it lasts. */
export function eventPulses(name: string, events: readonly RecordingEvent[], text: string, like: SignalInfo): Signal {
  if (events.length === 0) throw new UserError(say("sync.noEvents", { name }));
  const exact = events.filter((event) => event.text === text);
  const wanted = text.trim().toLowerCase();
  const chosen = exact.length ? exact : events.filter((event) => event.text.trim().toLowerCase() === wanted);
  if (chosen.length === 0) {
    const texts = eventTexts(events).slice(0, MOST_TEXTS_LISTED);
    throw new UserError(say("sync.noEvent", { text, texts: texts.map(([each]) => `"${each}"`).join(", ") }));
  }
  const pulses = chosen
    .map(({ onsetS, durationS }) => [Math.round(onsetS * like.rateHz), Math.round(durationS * like.rateHz)])
    .map(([up, width]) => ({ up, down: up + width }))
    .sort((a, b) => a.up - b.up);
  return markerOf({ ...like, label: text }, pulses);
}

/** A sensible trigger: a marker channel, else one named like it, else the commonest annotation that recurs. */
export function suggestSync(
  channels: readonly SignalInfo[],
  events: readonly RecordingEvent[],
): { channel: number } | { event: string } | undefined {
  const marker = channels.findIndex((channel) => channel.marker);
  const named = channels.findIndex(({ label }) => /marker|trig|stim|status|sync|event/i.test(label));
  if (marker >= 0 || named >= 0) return { channel: marker >= 0 ? marker : named };
  const recurring = eventTexts(events).find(
    ([text, count]) => count > 1 && !/^(sleep stage|missing samples)/i.test(text),
  );
  return recurring && { event: recurring[0] };
}
