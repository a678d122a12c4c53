import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOf } from "../harness.ts";

function eeg(rateHz) {
  const random = new Random(5);
  return signalOf(rateHz, 12, (t) => 30 * Math.sin(2 * Math.PI * 10 * t) + random.between(-6, 6));
}

const sync = signalOf(100, 12, (t) => (t % 2 > 1.5 ? 1 : 0), { marker: true });
const spikes = signalOf(4000, 12, (_, i) => (i % 333 < 3 ? -100 : Math.sin(i)));
const revised = { speed: 2, output: 3, paper: 10 };
/** A hole would change what the pre-scan finds, and with it every count. */
const level = { centre: 0, level: 40 };

export const cases = [
  { name: "with a curve", inputs: { signal: eeg(160) }, settings: level, revised },
  {
    name: "with marks, a second track and ticks from tape",
    inputs: { signal: eeg(499.5), second: eeg(128), sync },
    settings: { ...level, ticks: "tape", crowding: "on", depth: 30, delay: 0.6 },
    revised,
  },
  { name: "with a pulse train", inputs: { signal: spikes, sync }, settings: { kind: 3 }, revised },
];

export const figuresAfter = (result, timeS) =>
  result.kind === 3
    ? result.intervals.filter(({ end_s }) => end_s >= timeS).map(({ interval_s }) => interval_s)
    : result.counts.slice(Math.round(timeS * result.gate_hz));
