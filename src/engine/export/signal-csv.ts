import { rounded, significant } from "../dsp/statistics.ts";
import type { Progress, Signal, Stretch } from "../formats/recording.ts";
import { samplesIn } from "../sample-times.ts";
import { csvLine, DISCLAIMER } from "./csv.ts";

const ROWS_A_CHUNK = 1 << 14;

/** A stretch of one signal as CSV, in chunks. A missing sample is an empty cell. `note` heads an empty column, and must end in the disclaimer, by which the table reader passes over it. */
export async function* signalCsv(
  signal: Signal,
  stretch: Stretch,
  progress: Progress = {},
  note = DISCLAIMER,
): AsyncGenerator<string> {
  const { start, end } = samplesIn(signal, stretch);
  yield csvLine(["time (s)", signal.unit ? `${signal.label} (${signal.unit})` : signal.label, note]);
  for (let first = start; first < end; first += ROWS_A_CHUNK) {
    await progress.onProgress?.((first - start) / (end - start));
    const samples = await signal.read(first, Math.min(ROWS_A_CHUNK, end - first));
    // Nine digits hold every step of a 24-bit converter.
    const row = (value: number, i: number) =>
      csvLine([rounded((first + i) / signal.rateHz, 7), significant(value, 9), null]);
    yield Array.from(samples, row).join("");
  }
}
