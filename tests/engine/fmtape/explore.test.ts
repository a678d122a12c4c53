// Expected values are worked out here, from the formula of each input and the words of the result.
import { expect, test } from "vitest";
import { NO_EXPERT } from "../../../src/engine/instrument.ts";
import { fmtape } from "../../../src/engine/instruments/fmtape/index.ts";
import { analyse, prepare } from "../../../src/engine/run/feeder.ts";
import { connectionOf, settingsOf, signalOf } from "../harness.ts";

const STEADY = { flutter: 0, drift: 0, centre: 0, level: 1 };
const wave = (t) => Math.sin(2 * Math.PI * 10 * t);

async function explore(signal, changes, fromS = 0) {
  const settings = settingsOf(fmtape, changes);
  const connection = connectionOf({ signal });
  connection.stretch.fromS = fromS;
  const machine = await analyse(fmtape, connection, settings);
  const result = machine.result();
  return { result, ...machine.outcome(), ...fmtape.explored.review({ result, settings }, NO_EXPERT) };
}

function pearson(xs, ys) {
  const centred = (values) => {
    const mean = values.reduce((a, b) => a + b) / values.length;
    return values.map((value) => value - mean);
  };
  const [x, y] = [centred(xs), centred(ys)];
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

test("the correlation by the clock suffers from drift, and that by place on the tape does not", async () => {
  for (const drift of [0, 1]) {
    const { result, figures } = await explore(signalOf(200, 9, wave), { ...STEADY, drift }, 1.025);
    const original = result.signal.map((_, k) => wave(result.start_s + k / 400));
    expect(figures.correlation).toBeCloseTo(pearson(original, result.signal), 2);
    expect([figures.correlation > 0.99, figures.tape_correlation > 0.99]).toEqual([drift === 0, true]);
  }
});

test("a burst past the full swing shows in the trend, and is a doubtful reading with its causes", async () => {
  const burst = signalOf(200, 6, (t) => (t > 3 && t < 4 ? 2 : 0.1) * wave(t));
  const { timeline, disagreements, figures } = await explore(burst, { ...STEADY, crowding: "on" }, 1);
  expect(disagreements.map(({ kind, fromS, toS }) => [kind, Math.floor(fromS), Math.ceil(toS)]).sort()).toEqual([
    ["lost", 3, 4],
    ["over", 3, 4],
  ]);
  const params = Object.assign({}, ...disagreements.map(({ reason }) => reason.params));
  expect([Math.round(params.peak / 10), params.pulses]).toEqual([20, figures.lost_pulses]);
  // One count in 25 is 4 %.
  const { timesS, values } = timeline.machine;
  expect(timesS.filter((_, i) => values[i] > 8)).toEqual([3.5]);
  expect(Math.max(...values)).toBe(figures.limit_percent);
});

test("a pulse train has its intervals, and one too long for the counter is doubtful", async () => {
  const isSpike = (i) => i % 400 === 200 && (i < 4000 || i > 20_000);
  const { figures, disagreements } = await explore(
    signalOf(4000, 6, (_, i) => Number(isSpike(i))),
    { ...STEADY, kind: 3 },
  );
  expect(figures).toEqual({ intervals: 18, interval_ms: 100, lost_pulses: 0 });
  expect(disagreements).toMatchObject([{ kind: "overflow", fromS: expect.closeTo(0.95), toS: expect.closeTo(5.05) }]);
});

test("changed words are counted, and the conditioned trace is the signal to within a count", async () => {
  const counted = (counts, gate_hz = 400) => ({ kind: 4, gate_hz, counts });
  const { changes, conditioned } = fmtape.explored;
  expect(changes(counted([1, 2, 3]), counted([1, 5, 3, 4])).text).toBe("2 of 4 words change");
  expect(changes(counted([1], 200), counted([1, 5])).text).toBe("1 words in place of 2");
  const signal = signalOf(200, 1, wave);
  const setup = await prepare(fmtape, connectionOf({ signal }));
  const { samples, rateHz } = conditioned(await signal.read(0, 200), setup, settingsOf(fmtape, STEADY));
  const errors = samples.map((value, k) => Math.abs(value - wave(k / rateHz))).slice(40, -40);
  expect(Math.max(...errors)).toBeLessThan(1 / 12.5);
});
