// ELDA's figures and review. Expected values come from the formulas of the made-up signals.
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/dsp/random.ts";
import { hasUnitAt, inUnitsOf } from "../../../src/engine/explore/figures.ts";
import { NO_EXPERT } from "../../../src/engine/instrument.ts";
import { elda } from "../../../src/engine/instruments/elda/index.ts";
import { analyse, prepare } from "../../../src/engine/run/feeder.ts";
import { connectionOf, settingsOf, signalOf } from "../harness.ts";
import { marker, pulsesAt, sine } from "./harness.ts";

async function explore(inputs, changes = {}, expert = NO_EXPERT) {
  const [connection, settings] = [connectionOf(inputs), settingsOf(elda, changes)];
  const machine = await analyse(elda, connection, settings);
  const result = machine.result();
  const review = elda.explored.review({ result, settings, signal: inputs.signal, stretch: connection.stretch }, expert);
  return { ...machine.outcome(), result, review };
}

const wave = (t, cycles) => Math.sin((2 * Math.PI * cycles * (t % 1) * 300) / 128);
const bell = (t, atS) => Math.exp(-((((t % 1) - atS) / 0.02) ** 2));
/** A stimulus at each second from the first on. */
const evoked = (seconds, at) => ({ signal: signalOf(300, seconds, at), sync: marker(300, seconds, 300, 1, 300) });
function noisy(seconds, at) {
  const random = new Random(3);
  return evoked(seconds, (t) => at(t) + random.normal());
}
const told = ({ review }) => review.disagreements.map(({ fromS, cause }) => [fromS, cause.key.split(".")[1]]);

test("peak and trough are read from the resting level, at their latencies", async () => {
  const { figures } = await explore(evoked(9, (t) => 800 + 10 * bell(t, 0.1) - 10 * bell(t, 0.25)));
  expect(figures).toMatchObject({ sweeps: 8, rejected: 0, ignored: 0, clipped_percent: 0 });
  expect([figures.peak_s, figures.trough_s]).toEqual([expect.closeTo(0.1, 6), expect.closeTo(0.25, 6)]);
  expect([figures.peak, figures.trough]).toEqual([expect.closeTo(10, 0.5), expect.closeTo(-10, 0.5)]);
  // Sweeps that are all alike leave no noise to divide by.
  expect(figures.snr_db).toBeNull();
});

test("the plus-minus average cancels the response and keeps what changes sign by turns", async () => {
  const inputs = evoked(9, (t) => 10 * wave(t, 2) + (Math.floor(t) % 2 ? 1 : -1) * (wave(t, 5) + 3));
  const { figures } = await explore(inputs);
  expect(figures.snr_db).toBeCloseTo(20, 0.5);
  expect(figures.noise_rms).toBeCloseTo(Math.sqrt(0.5 + 9), 0.5);
});

test.each([3, 16, 64])("the ratio of %i sweeps in white noise is 1 + N times that of one", async (sweeps) => {
  const { figures } = await explore(
    noisy(66, (t) => 2 * wave(t, 2)),
    { sweeps: String(sweeps) },
  );
  // A variance from 128 samples is good to about 0.55 dB.
  expect(Math.abs(figures.snr_db - 10 * Math.log10(1 + 2 * sweeps))).toBeLessThan(1.3);
});

test("one bit makes a square of a sine, and the two correlate at √8/π", async () => {
  const inputs = { signal: sine(300, 5, 7), sync: marker(300, 5, 300, 1, 300) };
  expect((await explore(inputs, { bits: 1 })).figures.correlation).toBeCloseTo(Math.sqrt(8) / Math.PI, 1.7);
});

test("the end of one long cycle is not taken for the average's peak", async () => {
  const signal = signalOf(100, 12, (t) => bell(t, 0.3) + 5 * Math.exp(-(((t - 9.1) / 0.03) ** 2)));
  const sync = signalOf(100, 12, (_, i) => Number(i % 100 === 0 && i !== 900), { marker: true });
  expect((await explore({ signal, sync }, { mode: "c", clock: 100 })).figures.peak_s).toBeCloseTo(0.3, 6);
});

test("a refused set-up, a flat signal and a word that went round give no figure of the average", async () => {
  const refused = await explore({ signal: sine(300, 5, 7) });
  const flat = await explore(evoked(5, () => 0));
  for (const { figures } of [refused, flat]) expect(new Set(Object.values(figures))).toEqual(new Set([null]));
  const inputs = { signal: sine(1000, 25, 100), sync: marker(1000, 25, 10) };
  const { figures, result } = await explore(inputs, { mode: "c", clock: 1000, gain: 2 });
  expect([result.overflow, figures.peak, figures.snr_db, figures.correlation]).toEqual([true, null, null, null]);
});

test("the review accounts for every stimulus, and names the sweep that stands out", async () => {
  const random = new Random(5);
  const signal = signalOf(300, 30.2, (t) => {
    if (t > 4.6 && t < 7.6) return 0;
    if (t > 12.1 && t < 12.2) return Number.NaN;
    return random.normal() + (Math.floor(t) === 20 ? 30 * bell(t, 0.2) : 0);
  });
  const sync = signalOf(300, 30.2, (_, i) => Number((i > 0 && i % 300 === 0) || i === 4560), { marker: true });
  const run = await explore({ signal, sync });
  expect(told(run)).toEqual([
    [5, "flat"],
    [6, "flat"],
    [7, "flat"],
    [12, "missing"],
    [15.2, "ignored"],
    [20, "far"],
    [30, "unfinished"],
  ]);
  expect(run.figures).toMatchObject({ sweeps: 25, rejected: 4, ignored: 1 });
  expect(run.review.timeline.sweepsS).toHaveLength(25);
  const [ignored, far] = run.review.disagreements.slice(4).map(({ reason }) => reason.params);
  expect(ignored).toEqual({ value: 200, against: 426.7 });
  expect(Math.abs(far.value - 32.5)).toBeLessThan(3);
});

test("a sweep that a threshold cuts is named with both levels", async () => {
  const inputs = evoked(5, (t) => wave(t, 2) * (Math.floor(t) === 3 ? 3 : 1));
  const { result } = await explore(inputs, { range: 2, "high-pass": 0.1 });
  expect(result.doubts).toMatchObject([{ cause: "cut", from_s: 3, value: expect.closeTo(3, 0), against: 2 }]);
});

test("an amplitude histogram of a sine has its mean, and a deviation of its height over √2", async () => {
  const signal = signalOf(300, 10, (t) => 5 + 2 * Math.sin(2 * Math.PI * 7 * t));
  const { figures } = await explore({ signal }, { mode: "a", instruction: "count" });
  expect(figures).toMatchObject({ count: 3000, mean: expect.closeTo(5, 2), sd: expect.closeTo(Math.SQRT2, 2) });
});

test("a store counts all that it took, in the core or on the tape", async () => {
  const inputs = { signal: sine(300, 2, 7) };
  expect((await explore(inputs, { mode: "a", instruction: "store" })).figures.count).toBe(128);
  const { figures, review } = await explore(inputs, { mode: "a", instruction: "store", tape: "flywheel" });
  expect(figures).toMatchObject({ count: 600, lost: 0, sd: expect.closeTo(Math.SQRT1_2, 2) });
  expect(review.timeline.y.values[100]).toBeCloseTo(Math.sin((2 * Math.PI * 7) / 3), 1.5);
});

test("an interval histogram has the moments of what fits, and the review has what does not", async () => {
  const timesS = [0.1, 0.1205, 0.141, 0.1915, 0.5];
  const signal = pulsesAt(
    10_000,
    0.6,
    timesS.map((timeS) => [timeS, 1]),
  );
  const changes = { mode: "d", instruction: "count", address: "interval", clock: 1000, range: 2, lower: 3 };
  const expert = { scoring: [], events: [{ onsetS: 0.1, durationS: 0, text: "spike" }] };
  const run = await explore({ signal }, changes, expert);
  // 0.5 V is a fifth of the range, over the signal's mean.
  const threshold = expect.closeTo(0.4 + (5 * Math.sqrt(Math.PI) * 4e-4) / 0.6, 4);
  expect(run.figures).toMatchObject({ pulses: 5, count: 3, beyond: 1, threshold });
  const { mean, sd, peak_s } = run.figures;
  expect([mean, sd, peak_s]).toEqual([0.0305, Math.sqrt(3) / 100, 0.02].map((each) => expect.closeTo(each, 6)));
  expect(told(run)).toEqual([[expect.closeTo(0.1915, 3), "beyond"]]);
  expect(run.review.marks).toMatchObject({ machine: { length: 5 }, expert: [{ timeS: 0.1 }] });
  expect(run.found).toEqual({ shift: 2.5 });

  const declared = inUnitsOf(elda.figures, settingsOf(elda, changes)).mean;
  expect(declared.unit).toBe("s");
  expect(hasUnitAt(declared, settingsOf(elda, { ...changes, address: "amplitude" }))).toBe(false);
});

test("the conditioned signal is in the recording's unit, 3 dB down and 135° late at the corner", async () => {
  const signal = sine(300, 10, 10, 40);
  const setup = await prepare(elda, connectionOf({ signal }));
  const settings = settingsOf(elda, { mode: "d", polarity: "negative", gain: 3, "low-pass": 10 });
  const { samples, rateHz } = elda.explored.conditioned(await signal.read(0, signal.length), setup, settings);
  expect(samples).toHaveLength(10 * rateHz);
  for (const i of [8200, 8230, 8260]) {
    expect(samples[i]).toBeCloseTo(40 * Math.SQRT1_2 * Math.sin(Math.PI * ((20 * i) / rateHz - 0.75)), 1);
  }
});
