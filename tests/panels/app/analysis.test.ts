import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import "../../../src/state/analysis.ts";
import { giveWay } from "../../../src/state/clock.ts";
import { useRecording } from "../../../src/state/recording.ts";
import { changeSettings, chooseInstrument } from "../../../src/state/settings.ts";

const analyse = vi.hoisted(() => vi.fn(async () => ({})));
vi.mock("../../../src/worker/spawn.ts", () => ({ spawn: () => ({ cancel() {}, analyse }) }));
vi.mock("../../../src/state/clock.ts", async (original) => ({ ...(await original()), animate() {} }));

beforeEach(async () => {
  vi.useFakeTimers();
  chooseInstrument(hypnogrammer);
  useRecording.setState({ plugged: { opened: { origins: [] } }, ready: true });
  await vi.advanceTimersByTimeAsync(2000);
  analyse.mockClear();
});
afterEach(() => vi.useRealTimers());

async function epochsAnalysedAfter(ms) {
  await vi.advanceTimersByTimeAsync(ms);
  return analyse.mock.calls.map(([, settings]) => settings.epoch);
}

test("in play, a new pass starts once a knob has rested for a fifth of a second", async () => {
  changeSettings({ epoch: 20 });
  expect(await epochsAnalysedAfter(150)).toEqual([]);
  changeSettings({ epoch: 21 });
  expect(await epochsAnalysedAfter(150)).toEqual([]);
  expect(await epochsAnalysedAfter(100)).toEqual([21]);
});

test("a knob that is held must rest for a second, or be let go", async () => {
  const letGo = giveWay();
  changeSettings({ epoch: 20 });
  expect(await epochsAnalysedAfter(900)).toEqual([]);
  expect(await epochsAnalysedAfter(200)).toEqual([20]);
  changeSettings({ epoch: 21 });
  expect(await epochsAnalysedAfter(300)).toEqual([20]);
  letGo();
  expect(await epochsAnalysedAfter(200)).toEqual([20, 21]);
});
