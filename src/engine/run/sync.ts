import type { Progress, RecordingEvent, Signal, SignalInfo, Stretch } from "../formats/recording.ts";
import { UserError } from "../notice.ts";
import { sampleAt } from "../sample-times.ts";
import { say } from "../text/index.ts";

const MOST_TEXTS_LISTED = 20;
const BLOCK = 1 << 16;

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
    .sort((a, b) => a[0] - b[0])
    // A pulse ends one sample before the next starts, so that events that touch still give a step each.
    .map(([up, width], i, all) => [up, Math.max(up + 1, Math.min(up + width, (all[i + 1]?.[0] ?? Infinity) - 1))]);
  return {
    label: text,
    unit: "",
    rateHz: like.rateHz,
    length: like.length,
    marker: true,
    async read(start, count) {
      const block = new Float64Array(count);
      for (const [up, down] of pulses) {
        if (down > start && up < start + count) block.fill(1, Math.max(0, up - start), down - start);
      }
      return block;
    },
  };
}

/** The times in a stretch at which a marker channel steps up. It counts as low before the recording. */
export async function triggerTimes(sync: Signal, { fromS, toS }: Stretch, progress: Progress = {}): Promise<number[]> {
  const [first, end] = [fromS, toS].map((timeS) => sampleAt(sync, timeS));
  const times: number[] = [];
  let last = first > 0 ? (await sync.read(first - 1, 1))[0] : 0;
  for (let start = first; start < end; start += BLOCK) {
    const block = await sync.read(start, Math.min(BLOCK, end - start));
    for (let i = 0; i < block.length; i++) {
      if (block[i] > last) times.push((start + i) / sync.rateHz);
      if (!Number.isNaN(block[i])) last = block[i];
    }
    await progress.onProgress?.((start + block.length - first) / (end - first));
  }
  return times;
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
