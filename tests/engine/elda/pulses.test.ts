import { expect, test } from "vitest";
import { openOscillator } from "../../../src/engine/built-ins/oscillator.ts";
import { signalOfSamples } from "../../../src/engine/formats/memory.ts";
import { synthesiseRetina } from "../../../src/engine/synth/retina.ts";
import { marker, playing, pulsesAt, run, sine, total } from "./harness.ts";

const counting = { mode: "d", instruction: "count" };

test("Poisson pulses give an exponential interval histogram", async () => {
  const [signal] = openOscillator({ name: "", wave: "poisson", hz: 50, volts: 1, noiseV: 0, clockHz: 1 }).channels;
  const { memory, count, beyond } = await run(
    { signal },
    { ...counting, address: "interval", clock: 300, range: 2.5, lower: 3 },
  );
  const all = count + beyond;
  expect(Math.abs(all / (50 * (signal.length / signal.rateHz)) - 1)).toBeLessThan(0.05);
  // The first bin loses the pulses that merge. From the second on, each holds e^(−50/300) of the one before.
  const [kept, rest] = [Math.exp(-50 / 300), all - memory[0]];
  const expected = Array.from({ length: 25 }, (_, bin) => rest * (1 - kept) * kept ** bin);
  const chiSquared = total(expected.map((each, bin) => (memory[bin + 1] - each) ** 2 / each));
  // The 99.9 % point for 25 degrees of freedom.
  expect(chiSquared).toBeLessThan(52.6);
});

test("a sine's amplitudes follow the arcsine law", async () => {
  const { memory, count } = await run(
    { signal: sine(1000, 20, 7.3) },
    { mode: "a", instruction: "count", clock: 3000, bits: 3, range: 1.0001 },
  );
  for (let code = 0; code < 8; code++) {
    expect(memory[code] / count).toBeCloseTo((Math.asin((code + 1) / 4 - 1) - Math.asin(code / 4 - 1)) / Math.PI, 2);
  }
});

const train = [
  [0.1105, 1],
  [0.1305, 2],
  [0.6505, 1.5],
  [3.0005, 1],
];

test("latencies count from the last sync, and what falls past the last bin is counted apart", async () => {
  const inputs = { signal: pulsesAt(10_000, 3.1, train), sync: marker(1000, 3.1, 500, 1, 100) };
  const result = await run(inputs, { ...counting, address: "latency", clock: 1000, lower: 3 });
  expect(result.memory.flatMap((count, bin) => (count ? [[bin, count]] : []))).toEqual([
    [10, 1],
    [30, 1],
    [50, 1],
  ]);
  expect(result.beyond).toBe(1);
});

test("instruction 5 packs 7 bits of amplitude over 11 of time, with an empty word for a long silence", async () => {
  const signal = pulsesAt(
    10_000,
    3.1,
    train.map(([timeS, size]) => [timeS, -size]),
  );
  const result = await run(
    { signal },
    { mode: "d", instruction: "pulse", polarity: "negative", clock: 1000, range: 2.5, lower: 3 },
  );
  const words = result.memory.slice(0, result.count);
  expect(words.map((word) => word % 2048)).toEqual([110, 20, 520, 0, 2350 - 2048]);
  for (const [i, volts] of [3.5, 4.5, 4, 0, 3.5].entries())
    expect(Math.abs((words[i] >> 11) - volts * 25.6)).toBeLessThan(1.1);
  expect(result.curve.x).toEqual([0.11, 0.13, 0.65, 3]);
});

test("a threshold between two cells' spikes finds the larger one's, each within 0.3 ms", async () => {
  const { samples, rateHz, onCellS } = synthesiseRetina(2, 10, 10_000);
  const signal = signalOfSamples({ label: "", unit: "uV", rateHz }, samples);
  const { pulses } = await run({ signal }, { ...counting, polarity: "negative", range: 250, lower: 3.8 });
  const hits = onCellS.filter((timeS) => pulses.some((pulse) => Math.abs(pulse.time_s - timeS) < 3e-4)).length;
  expect(hits / onCellS.length).toBeGreaterThan(0.97);
  expect(hits / pulses.length).toBeGreaterThan(0.97);
});

test.each([1, -1])("the panel is told which way pulses of height %d point, behind every high-pass", async (height) => {
  const train = [0.2, 0.45, 0.8].map((timeS) => [timeS, height]);
  const { machine } = await playing({ signal: pulsesAt(10_000, 1, train) });
  expect(new Set(machine.frame().leans.map(Math.sign))).toEqual(new Set([height]));
});
