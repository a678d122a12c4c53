// The expected lamp states are worked by hand from the two criteria in the paper's "Analisi del segnale".
import { describe, expect, test } from "vitest";
import { DeltaProgram } from "../../../src/engine/instruments/hypnogrammer/delta-program.ts";
import { DigitalBoard } from "../../../src/engine/instruments/hypnogrammer/digital-board.ts";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { settingsOf } from "../harness.ts";

const measured = (frequencies, sigma = 0.52) =>
  frequencies.map((hz, i) => ({
    startS: 30 * i,
    lengthS: 30,
    zeroCrossHz: hz,
    sigma,
    fault: Number.isNaN(hz) ? "flat" : undefined,
  }));

function run(frequencies, changes, sigma) {
  const program = new DeltaProgram(settingsOf(hypnogrammer, changes));
  const readings = measured(frequencies, sigma).map((epoch) => program.read(epoch));
  return { program, lamp: readings.map(({ rule1, rule2 }) => (rule1 ? "1" : rule2 ? "2" : ".")).join("") };
}

describe("rule 1, with the threshold at 6.5 Hz", () => {
  const HZ = { b: 5, A: 9, "?": Number.NaN };
  test.each([
    ["AbbbA", {}, "..111"],
    ["bAb", {}, "..1"],
    ["bAAb", {}, "...."],
    ["bbAAbb", {}, ".11..1"],
    ["bbAbAb", {}, ".11111"],
    ["bbAb", { allowed: 0 }, ".1.."],
    ["bbAAbb", { required: 4, allowed: 2 }, ".....1"],
    ["bbAbAbb", { "allowed-count": "in-total" }, ".111..1"],
    ["bAbAb", { "allowed-count": "in-total", required: 3 }, "....."],
    ["bAbAb", { "allowed-count": "in-total", required: 3, allowed: 2 }, "....1"],
    ["bb?b??b", {}, ".1.1..."],
  ])("%s (b below, A above) with %j lights %s", (epochs, changes, expected) => {
    const frequencies = [...epochs].map((letter) => HZ[letter]);
    expect(run(frequencies, { reference: 10, "rule-2": "off", ...changes }).lamp).toBe(expected);
  });
});

describe("rule 2", () => {
  const [slow, fast] = [
    [7, 7.2, 7.4, 7.1, 7.7],
    [9, 9.2, 9.4, 9.1, 9.7],
  ];
  test.each([
    [slow, "guarded", "...2."],
    [slow, "off", "....."],
    [fast, "guarded", "....."],
    [fast, "as-printed", "...2."],
    [[6.9, 7.4, 7, 7.1], "as-printed", "...."],
    [[7, 7, Number.NaN, 7, 7, 7, 7], "as-printed", "......2"],
  ])("on %j, %s, lights %s", (frequencies, rule, expected) => {
    expect(run(frequencies, { reference: 10, "rule-2": rule }).lamp).toBe(expected);
  });
});

describe("calibration", () => {
  const times = (count, hz) => Array(count).fill(hz);

  test("takes the first ten usable minutes, and the lamp is dark until then", () => {
    const { program, lamp } = run([...times(4, Number.NaN), ...times(14, 10), 25, ...times(8, 4)], { "rule-2": "off" });
    expect(program.reference).toMatchObject({ state: "measured", hz: 10, stretch: { fromS: 120, toS: 720 } });
    expect(program.thresholdHz).toBe(6.5);
    expect(lamp).toBe(`${".".repeat(24)}111`);
  });

  test("over a chosen stretch does not light the lamp before the stretch has passed", () => {
    const { program, lamp } = run([4, 4, 4, 12, 12, 4, 4], { "reference-from": 90, "reference-to": 150 });
    expect(program.reference.hz).toBe(12);
    expect(lamp).toBe("......1");
  });

  test("starts at lights-off", () => {
    expect(run([...times(30, 18), ...times(20, 9)], { "lights-off": 900 }).program.reference.hz).toBe(9);
  });

  test.each([
    [10, 0.52, undefined],
    [5.5, 0.6, "asleep"],
    [8.5, 0.8, "asleep"],
    [19, 0.52, "fast"],
  ])("at %d Hz with a modulation of %d has the doubt %s", (hz, sigma, doubt) => {
    expect(run(times(20, hz), {}, sigma).program.reference.doubt).toBe(doubt);
  });
});

describe("the RAM", () => {
  const on = settingsOf(hypnogrammer, { reference: 10 });
  function boardAfter(frequencies) {
    const board = new DigitalBoard(on);
    for (const epoch of measured(frequencies)) board.read(epoch);
    return board;
  }

  test("holds each epoch to a hundredth of a hertz", () => {
    const stored = boardAfter([9.876, Number.NaN, 4, 4]).ram.epochs();
    expect(stored.map((epoch) => [epoch.startS, epoch.zeroCrossHz, epoch.rule1])).toEqual([
      [0, 9.88, false],
      [30, Number.NaN, false],
      [60, 4, false],
      [90, 4, true],
    ]);
  });

  test("fills after twelve hours, and the lamp goes on working", () => {
    const board = boardAfter([...Array(1500).fill(10), 4, 4]);
    expect([board.ram.epochs().length, board.ram.share, board.last.rule1]).toEqual([12 * 120, 1, true]);
  });

  test("is lost with the power, while the recorder's ink stays", () => {
    const board = boardAfter([4, 4, 4]);
    board.adjust({ ...on, power: "off" });
    board.read(measured([4])[0]);
    board.adjust(on);
    expect([board.ram.epochs(), board.last, board.program.rules.below, board.ink().length]).toEqual([
      [],
      undefined,
      0,
      3,
    ]);
  });
});
