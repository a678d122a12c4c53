// One signal within one signal file, read by byte range.
import type { ByteSource, SignalInfo } from "../recording.ts";
import { type Coding, missingCodeOf, samplesIn } from "./coding.ts";
import { DEFAULT_GAIN, type SignalSpec } from "./header.ts";

/** The samples of all signals that one read of the file may span. */
const CHUNK_SAMPLES = 1 << 19;

export interface SignalFile {
  readonly source: ByteSource;
  readonly coding: Coding;
  readonly byteOffset: number;
  /** The samples of all the file's signals in one frame. */
  readonly frameSamples: number;
  /** The whole frames that it really holds. */
  readonly frames: number;
}

export interface Track {
  readonly spec: SignalSpec;
  readonly rails: SignalInfo["rails"];
  /** Writes physical values from sample `start` on into `out`, and leaves it alone where the file has none. */
  fill(out: Float64Array, start: number): Promise<void>;
}

/** The converter's range, as far as the format can store it. */
function digitalRange({ adcBits, adcZero, initialValue }: SignalSpec, coding: Coding): [number, number] | undefined {
  const top = coding.isDifference ? Number.POSITIVE_INFINITY : 2 ** (coding.bits - 1) - 1;
  if (adcBits && adcBits > 0 && adcBits <= 32) {
    const half = 2 ** (adcBits - 1);
    const [low, high] = [Math.max(adcZero - half, -top), Math.min(adcZero + half - 1, top)];
    // Some writers state 12 bits whatever they store. A first sample outside the range gives them away.
    const isPlausible = (initialValue >= low && initialValue <= high) || initialValue === missingCodeOf(coding);
    if (low < high && isPlausible) return [low, high];
  }
  return coding.isDifference ? undefined : [-top, top];
}

/** `slot` is the place of the signal's first sample within a frame. */
export function trackOf(spec: SignalSpec, file: SignalFile, slot: number): Track {
  const { samplesPerFrame: perFrame, baseline, gain = DEFAULT_GAIN } = spec;
  const { source, coding, frameSamples } = file;
  const missing = missingCodeOf(coding);
  const chunk = perFrame * Math.ceil(CHUNK_SAMPLES / frameSamples);
  const placeOf = (sample: number) => Math.floor(sample / perFrame) * frameSamples + slot + (sample % perFrame);

  /** The stored numbers of the signal's samples `from` up to `to`. */
  async function stored(from: number, to: number): Promise<Float64Array> {
    const firstGroup = Math.floor(placeOf(from) / coding.groupSamples);
    const groups = Math.floor(placeOf(to - 1) / coding.groupSamples) + 1 - firstGroup;
    const bytes = await source.read(file.byteOffset + firstGroup * coding.groupBytes, groups * coding.groupBytes);
    const held = samplesIn(bytes.length, coding);
    const values = new Float64Array(to - from);
    let place = placeOf(from) - firstGroup * coding.groupSamples;
    for (let i = 0, inFrame = from % perFrame; i < values.length; i++, place++) {
      values[i] = place < held ? coding.at(bytes, place) : Number.NaN;
      if (++inFrame === perFrame) {
        inFrame = 0;
        place += frameSamples - perFrame;
      }
    }
    return values;
  }

  // Format 8 has to be summed from the file's start. The level ahead of each chunk is kept, so that happens once.
  const levels = [spec.initialValue];
  let latest: { index: number; values: Float64Array } | undefined;
  async function summedChunk(index: number): Promise<Float64Array> {
    if (latest?.index === index) return latest.values;
    for (let at = Math.min(index, levels.length - 1); ; at++) {
      const values = await stored(at * chunk, Math.min((at + 1) * chunk, file.frames * perFrame));
      let level = levels[at];
      for (let i = 0; i < values.length; i++) values[i] = level += values[i];
      levels[at + 1] = level;
      if (at < index) continue;
      latest = { index, values };
      return values;
    }
  }

  const rails = digitalRange(spec, coding)?.map((code) => (code - baseline) / gain);
  return {
    spec,
    rails: rails && [Math.min(...rails), Math.max(...rails)],
    async fill(out, start) {
      const first = start + spec.skew * perFrame;
      const end = Math.min(first + out.length, file.frames * perFrame);
      for (let from = first; from < end; ) {
        const index = Math.floor(from / chunk);
        const to = Math.min(end, (index + 1) * chunk);
        const codes = coding.isDifference ? (await summedChunk(index)).subarray(from % chunk) : await stored(from, to);
        for (let i = 0; i < to - from; i++) {
          out[from - first + i] = codes[i] === missing ? Number.NaN : (codes[i] - baseline) / gain;
        }
        from = to;
      }
    },
  };
}
