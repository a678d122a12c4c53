import { Random } from "../../../src/engine/dsp/random.ts";
import { signalOf } from "../harness.ts";

function noisy(rateHz, seconds, at) {
  const random = new Random(7);
  return signalOf(rateHz, seconds, (t) => at(t) + random.normal());
}
const square = (rateHz, seconds, hz) =>
  signalOf(rateHz, seconds, (t) => Number((t * hz + 0.5) % 1 < 0.3), { marker: true });

const evoked = { signal: noisy(256, 40, (t) => 20 + 8 * Math.sin(2 * Math.PI * 5 * t)), sync: square(300, 40, 1) };
const spikes = noisy(5000, 6, (t) => 30 * Math.exp(-((((t * 23) % 1) - 0.5) ** 2) / 2e-4));
const revised = { speed: 2, cursor: 5, display: "compare" };
const view = { probes: true, centre: { analysis: "harmonics", file: 0, other: 0 } };

export const cases = [
  { name: "averaging", inputs: evoked, settings: { "high-pass": 1, "low-pass": 30 } },
  {
    name: "from sync to sync on an external clock",
    inputs: { ...evoked, second: square(1000, 40, 100) },
    settings: { mode: "c", clock: "external" },
  },
  {
    name: "counting latencies",
    inputs: { signal: spikes, sync: square(1000, 6, 4) },
    settings: { mode: "d", instruction: "count", address: "latency" },
  },
  {
    name: "taping pulses",
    inputs: { signal: spikes },
    settings: { mode: "d", instruction: "pulse", tape: "flywheel", clock: 10_000 },
  },
].map((each) => ({ ...each, revised, view }));

export const figuresAfter = (result, timeS) =>
  [...result.sweep_times_s, ...result.pulses.map((pulse) => pulse.time_s)].filter((each) => each >= timeS);
