import { describe, expect, test } from "vitest";
import { tableToCsv } from "../../src/engine/export/csv.ts";
import { signalCsv } from "../../src/engine/export/signal-csv.ts";
import { sourceOfBytes } from "../../src/engine/formats/memory.ts";
import { openRecording } from "../../src/engine/formats/open.ts";
import { hypnogrammer } from "../../src/engine/instruments/hypnogrammer/index.ts";
import { connect } from "../../src/engine/run/connect.ts";
import { envelopeOf } from "../../src/engine/run/envelope.ts";
import { scanLevels } from "../../src/engine/run/levels.ts";
import { bestChannel, findChannel } from "../../src/engine/run/selection.ts";
import { suggestSync } from "../../src/engine/run/sync.ts";
import { triggerTimes } from "../../src/engine/run/triggers.ts";
import { parseSettings } from "../../src/engine/settings.ts";
import { signalOf } from "./harness.ts";

const channel = (label, unit = "uV", rateHz = 100, at = () => 1) => signalOf(rateHz, 10, at, { label, unit });
const recordingOf = (channels, events = []) => ({ name: "test.edf", channels, events: async () => events });

describe("choosing a channel", () => {
  test.each([
    [["ECG", "EOG E1-M2", "EEG O1-M2", "EEG C4-M1"], "EEG C4-M1"],
    [["Lefteye", "EMG", "C3A2", "C4A1"], "C3A2"],
    [["EEG Pz-Oz", "EEG Fpz-Cz", "EOG horizontal"], "EEG Fpz-Cz"],
    [["Fc3.", "Cp3.", "C3.."], "C3.."],
    [["Sample Index", "EXG Channel 0"], "EXG Channel 0"],
  ])("of %j, sleep is staged from %s", (labels, expected) => {
    expect(labels[bestChannel(recordingOf(labels.map((label) => channel(label))), hypnogrammer.suitability)]).toBe(
      expected,
    );
  });

  test("by label in any case or by number, with an error that lists what there is", () => {
    const recording = recordingOf(["Fp1", "C3", "C3"].map((label) => channel(label)));
    expect([findChannel(recording, "FP1"), findChannel(recording, "@3")]).toEqual([0, 2]);
    expect(() => findChannel(recording, "c3")).toThrow("@2, @3");
    expect(() => findChannel(recording, "@4")).toThrow("@1 Fp1, @2 C3, @3 C3");
  });
});

describe("a derivation", () => {
  const recording = recordingOf([
    channel("C3", "µV", 100, () => 50),
    channel("A2", "mV", 100, () => 0.02),
    channel("Temp", "degC"),
    channel("ECG", "uV", 200),
  ]);

  test("subtracts in the first channel's unit", async () => {
    const { signal } = (await connect(recording, { channel: 0, minus: 1 })).inputs;
    expect([signal.label, signal.unit, ...(await signal.read(0, 1))]).toEqual(["C3 − A2", "µV", expect.closeTo(30, 9)]);
  });

  test.each([
    [0, /minus itself/],
    [2, /differ in unit/],
    [3, /differ in rate/],
  ])("with channel %d is refused", (minus, reason) =>
    expect(connect(recording, { channel: 0, minus })).rejects.toThrow(reason),
  );
});

describe("a sync", () => {
  const flashes = [1, 2, 3].map((onsetS) => ({ onsetS, durationS: 1, text: "Flash" }));

  test("from annotations steps up at each, even when they touch", async () => {
    const { inputs, stretch } = await connect(recordingOf([channel("Oz")], flashes), {
      channel: 0,
      sync: { event: "flash" },
    });
    expect(await triggerTimes(inputs.sync, stretch)).toEqual([1, 2, 3]);
  });

  test("is suggested from a marker channel first, then from a recurring annotation", () => {
    expect(suggestSync([channel("Oz"), channel("Marker0")], flashes)).toEqual({ channel: 1 });
    expect(suggestSync([channel("Oz")], flashes)).toEqual({ event: "Flash" });
    expect(suggestSync([channel("Oz")], flashes.slice(2))).toBeUndefined();
    const holes = [1, 3, 5, 7].map((onsetS) => ({ onsetS, durationS: 0.1, text: "Missing samples in Oz" }));
    expect(suggestSync([channel("Oz")], [...holes, ...flashes])).toEqual({ event: "Flash" });
  });
});

test("the pre-scan finds a sine's centre, peak and spread", async () => {
  const levels = await scanLevels(
    channel("x", "", 100, (t) => 1e6 + 3 * Math.sin(2 * Math.PI * 5 * t)),
    { fromS: 0, toS: 10 },
  );
  expect(levels).toEqual({
    centre: expect.closeTo(1e6, 6),
    peak: expect.closeTo(3, 6),
    spread: expect.closeTo(3 / Math.SQRT2, 6),
  });
});

test("an envelope has each column's extremes, and NaN in a gap", async () => {
  const { low, high } = await envelopeOf(
    channel("x", "", 1, (t) => (t === 4 || t === 5 ? Number.NaN : t)),
    { fromS: 0, toS: 10 },
    5,
  );
  expect([[...low], [...high]]).toEqual([
    [0, 2, Number.NaN, 6, 8],
    [1, 3, Number.NaN, 7, 9],
  ]);
});

test.each([
  ["epoch=9", "whole number from 10 to 60"],
  ["required=1.5", "whole number"],
  ["reference=", "or auto"],
  ["rule-2=yes", "off, guarded, as-printed"],
  ["constructor=1", 'no setting "constructor"'],
  ["epoch", "NAME=VALUE"],
])("the setting %s is refused with what is admitted", (pair, remedy) => {
  expect(() => parseSettings(hypnogrammer.settings, [pair])).toThrow(remedy);
});

describe("CSV", () => {
  test("lets no text start a formula, and leaves negative numbers alone", () => {
    const rows = [["=1+1"], ["@x"], [" -2"], ["a;+b"], ['say "hi", twice'], [-2], [null]];
    const cells = tableToCsv({ columns: ["v"], rows })
      .split("\n")
      .slice(2, -1);
    expect(cells).toEqual(["'@x,", "' -2,", `"a;'+b",`, '"say ""hi"", twice",', "-2,", ","]);
  });

  test("has the settings and the disclaimer in its first row", () => {
    const [head, first] = tableToCsv({ columns: ["v"], rows: [["=A1"]] }, { "set epoch (s)": 30 }).split("\n");
    expect([head, first]).toEqual(["v,set epoch (s),note", expect.stringMatching(/^'=A1,30,.*not a medical device/)]);
  });

  test("of a signal opens again with its label, unit, rate and values", async () => {
    let text = "";
    for await (const chunk of signalCsv(
      channel("C3", "µV", 128, (_, i) => (i === 7 ? Number.NaN : i / 4)),
      { fromS: 0, toS: 10 },
    ))
      text += chunk;
    expect(text).toContain("not a medical device");
    const recording = await openRecording([sourceOfBytes("x.csv", new TextEncoder().encode(text))], {});
    const [read, ...others] = recording.channels;
    expect([others, recording.warnings, await recording.events()]).toEqual([[], [], []]);
    expect([read.label, read.unit, read.length]).toEqual(["C3", "µV", 1280]);
    expect(read.rateHz).toBeCloseTo(128, 3);
    expect([...(await read.read(6, 3))]).toEqual([1.5, Number.NaN, 2]);
  });
});
