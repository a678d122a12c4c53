// One signal of a file: what its stored integers stand for, and how they are read from the data records.

import type { Notice } from "../../notice.ts";
import type { ByteSource, Signal, SignalInfo } from "../recording.ts";
import { numberOf } from "./fields.ts";
import type { Header, SignalHeader } from "./header.ts";
import { READ_BYTES, readData, recordsPerRead } from "./records.ts";
import { say } from "./text/index.ts";
import type { Run } from "./timeline.ts";

/** A stored integer `d` stands for `((d & mask) - digitalMin) * gain + physicalMin`. */
interface Calibration {
  readonly mask: number;
  readonly digitalMin: number;
  readonly gain: number;
  readonly physicalMin: number;
  readonly info: Pick<SignalInfo, "unit" | "rails" | "marker">;
}

const UNSCALED = { mask: -1, digitalMin: 0, gain: 1, physicalMin: 0 };

/** `signal` counts from 1. */
export function calibrate(header: SignalHeader, signal: number, sampleBytes: number, warnings: Notice[]): Calibration {
  const { label, unit } = header;
  // BioSemi keeps the amplifier's own state in the top byte, and the trigger inputs below it.
  if (sampleBytes === 3 && /^status$/i.test(label))
    return { ...UNSCALED, mask: 0xffff, info: { unit: "", marker: true } };

  const [physicalMin, physicalMax] = header.physical.map(numberOf);
  const [digitalMin, digitalMax] = header.digital.map(numberOf);
  const gain = (physicalMax - physicalMin) / (digitalMax - digitalMin);
  const physicalOf = (digital: number) => (digital - digitalMin) * gain + physicalMin;
  const bits = sampleBytes * 8;
  const [lowest, highest] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const params = { signal, label, bits, physical: header.physical.join(" … "), digital: header.digital.join(" … ") };
  if (gain === 0 || !Number.isFinite(physicalOf(lowest) - physicalOf(highest))) {
    warnings.push(say("signal.unscaled", params));
    return { ...UNSCALED, info: { unit: "" } };
  }
  // Many writers state a maximum one past the highest integer, which does no harm.
  if ([digitalMin, digitalMax].some((end) => Math.abs(end) > highest + 1))
    warnings.push(say("signal.digitalRange", params));

  // The rails come from the same arithmetic as the samples, so a clipped sample equals one exactly.
  const [a, b] = [digitalMin, digitalMax].map((end) => physicalOf(Math.min(highest, Math.max(lowest, end))));
  return { mask: -1, digitalMin, gain, physicalMin, info: { unit, rails: [Math.min(a, b), Math.max(a, b)] } };
}

type Decoder = (view: DataView, at: number, out: Float64Array, from: number, to: number, scale: Calibration) => void;

const decode16: Decoder = (view, at, out, from, to, { digitalMin, gain, physicalMin }) => {
  for (let i = from, byte = at; i < to; i++, byte += 2) {
    out[i] = (view.getInt16(byte, true) - digitalMin) * gain + physicalMin;
  }
};

const decode24: Decoder = (view, at, out, from, to, { mask, digitalMin, gain, physicalMin }) => {
  for (let i = from, byte = at; i < to; i++, byte += 3) {
    const digital = view.getUint16(byte, true) | (view.getInt8(byte + 2) << 16);
    out[i] = ((digital & mask) - digitalMin) * gain + physicalMin;
  }
};

/** One signal on an even time axis. After a gap, its samples resume at the point of that axis nearest their time. */
export function signalOf(
  source: ByteSource,
  header: Header,
  signal: SignalHeader,
  calibration: Calibration,
  runs: readonly Run[],
): Signal {
  const { sampleBytes, recordBytes } = header;
  // A signal without samples keeps its place, so that the others keep their numbers.
  const perRecord = Math.max(1, signal.samplesPerRecord);
  const rateHz = perRecord / header.recordS;
  const decode = sampleBytes === 2 ? decode16 : decode24;
  const step = recordsPerRead(header, perRecord * sampleBytes);
  const startOf = (run: Run) => Math.round(run.startS * rateHz);
  const endOf = (run: Run) => startOf(run) + run.records * perRecord;
  const byteOf = (stored: number) =>
    Math.floor(stored / perRecord) * recordBytes + signal.offsetBytes + (stored % perRecord) * sampleBytes;

  /** The first run that ends after sample `index`. */
  function runAfter(index: number): number {
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (endOf(runs[middle]) > index) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  async function read(
    start: number,
    count: number,
    out: Float64Array = new Float64Array(count),
  ): Promise<Float64Array> {
    const [firstRun, end] = [runAfter(start), start + count];
    // "Stored" indices count the samples in the file, which has none for a gap.
    const storedOf = (run: Run, index: number) => run.firstRecord * perRecord + index - startOf(run);
    let lastRun = firstRun - 1;
    while (signal.samplesPerRecord > 0 && lastRun + 1 < runs.length && startOf(runs[lastRun + 1]) < end) lastRun++;

    let view: DataView = new DataView(new ArrayBuffer(0));
    let [viewByte, viewEnd, filled] = [0, 0, 0];
    for (let r = firstRun; r <= lastRun; r++) {
      const run = runs[r];
      const [from, to] = [Math.max(start, startOf(run)), Math.min(end, endOf(run))];
      out.fill(Number.NaN, filled, from - start);
      filled = to - start;
      for (let index = from; index < to; ) {
        const stored = storedOf(run, index);
        if (stored >= viewEnd) {
          // One read serves as many records, and as many runs, as it can.
          const wantedEnd = storedOf(runs[lastRun], Math.min(end, endOf(runs[lastRun])));
          const stepEnd = (Math.floor(stored / perRecord) + step) * perRecord;
          viewEnd = Math.min(wantedEnd, stepEnd, stored + Math.floor(READ_BYTES / sampleBytes));
          viewByte = byteOf(stored);
          const bytes = await readData(source, header, viewByte, byteOf(viewEnd - 1) + sampleBytes - viewByte);
          view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
        }
        const length = Math.min(to - index, perRecord - (stored % perRecord), viewEnd - stored);
        decode(view, byteOf(stored) - viewByte, out, index - start, index - start + length, calibration);
        index += length;
      }
    }
    return out.fill(Number.NaN, filled);
  }

  return { label: signal.label, ...calibration.info, rateHz, length: endOf(runs[runs.length - 1]), read };
}
