// A sync channel's triggers in a stretch, with their codes, as the marker that an instrument then reads.

import { significant } from "../dsp/statistics.ts";
import { type Edge, TriggerDetector, type TriggerShape } from "../dsp/trigger.ts";
import type { Progress, Signal, SignalInfo, Stretch } from "../formats/recording.ts";
import { isEcg } from "../labels.ts";
import { type Notice, UserError } from "../notice.ts";
import { samplesIn } from "../sample-times.ts";
import { say } from "../text/index.ts";
import { withCodes } from "./selection.ts";
import { markerOf, type Pulse, type TriggerMarker } from "./sync.ts";
import { shapeOf } from "./trigger-shape.ts";

const BLOCK = 1 << 16;
/** Samples beyond each end of a stretch, for a code there to settle in. */
const MARGIN = 8;
const MOST_TRIGGERS = 1 << 21;
const MOST_CODES_LISTED = 20;

export type CodeCount = [code: number, count: number];

interface CodedPulse extends Pulse {
  down: number;
  unseen: boolean;
  readonly value: number;
}

/** A pulse that is on at the first sample starts there only if it is as long as the others. */
function startsWhole([first, ...others]: readonly CodedPulse[], { kind }: TriggerShape, length: number): boolean {
  const whole = others.filter(({ down }) => down < length);
  const width = first.down - first.up;
  if (kind === "held" || first.down >= length) return false;
  const some = (test: (other: number) => boolean) => whole.some(({ up, down }) => test(down - up));
  return whole.length === 0 || (some((other) => other <= width + 1) && some((other) => other >= width - 1));
}

async function pulsesOf(track: Signal, shape: TriggerShape, stretch: Stretch, progress: Progress) {
  const { start, end } = samplesIn(track, stretch);
  const [first, last] = [Math.max(0, start - MARGIN - shape.settle), Math.min(track.length, end + MARGIN)];
  const pulses: CodedPulse[] = [];
  const detector = new TriggerDetector(shape, first, (edge: Edge, index, value) => {
    const before = pulses.at(-1);
    if (before?.down === Infinity) before.down = index;
    else if (before && edge === "open" && index - before.down <= shape.settle) {
      before.down = Infinity;
      return;
    }
    if (edge !== "end") pulses.push({ up: index, down: Infinity, unseen: edge === "open" || index < start, value });
  });
  const room = new Float64Array(BLOCK);
  for (let at = first; at < last; at += BLOCK) {
    const count = Math.min(BLOCK, last - at);
    detector.push(await track.read(at, count, room.subarray(0, count)));
    if (pulses.length > MOST_TRIGGERS)
      throw new UserError(say("sync.tooMany", { label: track.label, most: MOST_TRIGGERS }));
    await progress.onProgress?.((at + count - first) / (last - first));
  }
  detector.flush();
  if (pulses[0]?.up === 0 && !startsWhole(pulses, shape, track.length)) pulses[0].unseen = true;
  return pulses.filter(({ up, down }) => up < end && down > start);
}

/** The number by which the user knows a value: without the rounding error of a gain, or a port's idle upper byte. */
function codingOf(pulses: readonly CodedPulse[], { rest }: TriggerShape): (value: number) => number {
  const values = [...new Set([rest, ...pulses.map(({ value }) => value)])];
  const whole = new Set(values.map(Math.round));
  if (whole.size < values.length || values.some((value) => Math.abs(value - Math.round(value)) > 0.2)) {
    return (value) => significant(value, 4);
  }
  const upper = Math.round(rest) & ~0xff;
  const idle = [...whole].every((value) => (value & upper) === upper) ? upper : 0;
  return (value) => Math.round(value) - idle + 0;
}

async function scan(track: Signal, shape: TriggerShape, stretch: Stretch, progress: Progress) {
  const pulses = await pulsesOf(track, shape, stretch, progress);
  const coded = shape.kind === "measured" ? [] : pulses;
  const codeOf = codingOf(coded, shape);
  const counts = new Map<number, number>();
  for (const { value, unseen } of coded) if (!unseen) counts.set(value, (counts.get(value) ?? 0) + 1);
  const codes = new Map<number, number>();
  for (const [value, count] of counts) codes.set(codeOf(value), (codes.get(codeOf(value)) ?? 0) + count);
  return { pulses, codeOf, codes: [...codes].sort((a, b) => a[0] - b[0]) };
}

/** Each code that triggers in a stretch, with how often. A measured line has none. */
export async function codesIn(track: Signal, stretch: Stretch, progress: Progress = {}): Promise<CodeCount[]> {
  const shape = await shapeOf(track, stretch, progress);
  return shape.kind === "measured" ? [] : (await scan(track, shape, stretch, progress)).codes;
}

/** The times of the triggers in a stretch. */
export async function triggerTimes(sync: Signal, stretch: Stretch, progress: Progress = {}): Promise<number[]> {
  const { start, end } = samplesIn(sync, stretch);
  const pulses = isTriggerMarker(sync)
    ? sync.pulses
    : await pulsesOf(sync, await shapeOf(sync, stretch, progress), stretch, progress);
  return pulses.filter(({ up, unseen }) => !unseen && up >= start && up < end).map(({ up }) => up / sync.rateHz);
}

export const isTriggerMarker = (sync: SignalInfo | undefined): sync is TriggerMarker =>
  sync !== undefined && "pulses" in sync;

/** What has to be said of a sync input, whichever instrument reads it. */
export const syncWarnings = (sync: SignalInfo | undefined): readonly Notice[] =>
  isTriggerMarker(sync) ? sync.warnings : [];

function listed(codes: readonly CodeCount[]): string {
  const first = codes.slice(0, MOST_CODES_LISTED).map(([code, count]) => `${code} (${count}×)`);
  return [...first, ...(codes.length > first.length ? ["…"] : [])].join(", ");
}

/**
 * A channel as a sync input, with all its codes or only the chosen ones. Codes and square pulses become a marker.
 * Any other wave, such as an ECG, stays as it is, for the instrument's own R-wave detector or `TriggerDetector`.
 */
export async function syncOf(
  track: Signal,
  stretch: Stretch,
  chosen: readonly number[] = [],
  progress: Progress = {},
): Promise<Signal> {
  if (isTriggerMarker(track)) return track;
  const { label } = track;
  const shape = await shapeOf(track, stretch, progress);
  if (shape.kind === "measured") {
    if (chosen.length > 0) throw new UserError(say("sync.noCodes", { label }));
    if (!track.marker && (!shape.square || isEcg(label))) return track;
  }
  const { pulses, codeOf, codes } = await scan(track, shape, stretch, progress);
  const names = (code: number, value: number) => code === codeOf(value) || code === value;
  const values = [...new Set(pulses.flatMap(({ value, unseen }) => (unseen ? [] : [value])))];
  const absent = chosen.find((code) => !values.some((value) => names(code, value)));
  if (absent !== undefined) {
    const params = { label, code: absent, codes: listed(codes) };
    throw new UserError(say(codes.length > 0 ? "sync.noCode" : "sync.noCodes", params));
  }
  if (chosen.length > 0) {
    const kept = pulses.filter(({ value }) => chosen.some((code) => names(code, value)));
    return markerOf({ ...track, label: withCodes(label, chosen) }, kept);
  }
  const pooled = codes.length > 1 && say("sync.pooled", { label, codes: listed(codes), code: codes[0][0] });
  return markerOf(track, pulses, shape.restsHigh, pooled ? [pooled] : []);
}
