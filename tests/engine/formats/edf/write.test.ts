import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scoringEvents, streamEdf, writeEdf } from "../../../../src/engine/formats/edf/write.ts";
import { signalOfSamples } from "../../../../src/engine/formats/memory.ts";
import { openBytes, samplesOf } from "./build.ts";

const text = (bytes, from, length) => Buffer.from(bytes.subarray(from, from + length)).toString("latin1");
const ramp = (length) => Float64Array.from({ length }, (_, i) => i % 1000);
const track = (samples, rateHz = 4, rest = {}) => ({ label: "EEG", unit: "µV", rateHz, samples, ...rest });
const event = (onsetS, durationS, text) => ({ onsetS, durationS, text });

describe("the written file follows EDF+", () => {
  test("the header is anonymous, left-justified ASCII, and the record opens its annotations with its time", () => {
    const signals = [track([0, 32767, -32768, 258], 4, { range: [-32768, 32767] })];
    const bytes = writeEdf({ signals, events: [event(0.5, 0.25, "é\x14")], note: "Not a medical device" });
    const fields = [
      ["0", 8],
      ["X X X X", 80],
      ["Startdate X X X X Not a medical device", 80],
      ["01.01.85", 8],
      ["00.00.00", 8],
      ["768", 8],
      ["EDF+C", 44],
      ["1", 8],
      ["1", 8],
      ["2", 4],
      ["EEG", 16],
      ["EDF Annotations", 16],
      ["", 160],
      ["uV", 16],
      ["-32768", 8],
      ["-1", 8],
      ["32767", 8],
      ["1", 8],
      ["-32768", 8],
      ["-32768", 8],
      ["32767", 8],
      ["32767", 8],
      ["", 160],
      ["4", 8],
    ];
    const header = fields.map(([value, width]) => value.padEnd(width)).join("");
    expect(text(bytes, 0, header.length)).toBe(header);
    expect([...bytes.subarray(768, 776)]).toEqual([0, 0, 0xff, 0x7f, 0, 0x80, 2, 1]);
    expect(text(bytes, 776, 999).replace(/\0+$/, "")).toBe("+0\x14\x14\0+0.5\x150.25\x14\xc3\xa9 \x14");
    expect(bytes.length).toBe(776 + 2 * Number(text(bytes, header.length, 8)));
  });

  test("a record stays within 61440 bytes", () => {
    const bytes = writeEdf({ signals: [track(ramp(200_000), 100_000), track(ramp(2000), 1000)] });
    expect((bytes.length - 1024) / Number(text(bytes, 236, 8))).toBeLessThanOrEqual(61_440);
  });

  test("without signals it holds only annotations, however many", async () => {
    const events = Array.from({ length: 9000 }, (_, i) => event(i * 30, 30, `Sleep stage ${"W1234R"[i % 6]}`));
    const recording = await openBytes(writeEdf({ signals: [], events }));
    expect([recording.channels, recording.warnings, await recording.events()]).toEqual([[], [], events]);
  });

  test("records in which all signals are missing become gaps, and other missing samples lie on the lower rail", async () => {
    const samples = [1, 2, NaN, NaN, NaN, NaN, 7, NaN, 9, 10];
    const recording = await openBytes(writeEdf({ signals: [track(samples, 2)] }));
    const [low] = recording.channels[0].rails;
    expect([recording.format, recording.gaps]).toEqual(["EDF+D", [{ fromS: 1, toS: 3 }]]);
    expect(await samplesOf(recording.channels[0])).toEqual([1, 2, NaN, NaN, NaN, NaN, 7, low, 9, 10]);
    expect(await recording.events()).toEqual([event(3.5, 0.5, "Missing samples in EEG")]);
  });

  test("missing samples are annotated for each signal, and those under a second apart together", async () => {
    const eeg = ramp(40).fill(NaN, 2, 4).fill(NaN, 7, 8).fill(NaN, 12, 13);
    const flow = ramp(20).fill(NaN, 10, 16);
    const recording = await openBytes(writeEdf({ signals: [track(eeg), track(flow, 2, { label: "Flow" })] }));
    expect(await recording.events()).toEqual([
      event(0.5, 1.5, "Missing samples in EEG"),
      event(3, 0.25, "Missing samples in EEG"),
      event(5, 3, "Missing samples in Flow"),
    ]);
  });

  test("a last record that cannot be whole repeats the last sample, and says where the recording ends", async () => {
    const recording = await openBytes(writeEdf({ signals: [track([1, 2, 3, 4], 3)] }));
    const samples = await samplesOf(recording.channels[0]);
    expect(samples).toEqual([1, 2, 3, 4, 4, 4]);
    expect(await recording.events()).toEqual([event(1.3333333, 0, "Recording ends")]);
  });

  test("rates with no common record stay in step to the end", async () => {
    const rates = [250 * Math.SQRT2, 100 * Math.PI, 1 / Math.E];
    const signals = rates.map((rateHz) =>
      track(
        Float64Array.from({ length: Math.floor(600 * rateHz) }, (_, i) => i / rateHz),
        rateHz,
      ),
    );
    for (const channel of (await openBytes(writeEdf({ signals }))).channels) {
      const index = Math.floor(590 * channel.rateHz);
      expect(Math.abs((await channel.read(index, 1))[0] - index / channel.rateHz)).toBeLessThan(
        1 / channel.rateHz + 0.01,
      );
    }
  });

  test("no samples is a mistake, not a file", () => {
    expect(() => writeEdf({ signals: [track([])] })).toThrow(/no samples/);
  });
});

test("written and read back is the same, to half a step of 16 bits", async () => {
  const signal = fc.record({
    rateHz: fc.constantFrom(0.2, 1, 12.8, 100, 128, 360, 499.6),
    size: fc.constantFrom(1e-12, 1e-6, 1e-3, 1, 500, 1e9),
    offset: fc.constantFrom(0, 1, -3),
    pattern: fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 2, maxLength: 9 }),
  });
  const anEvent = fc.record({
    onsetS: fc.integer({ min: -1e4, max: 1e6 }).map((n) => n / 1e4),
    durationS: fc.nat(1e4).map((n) => n / 100),
    text: fc.string({ unit: "grapheme", minLength: 1 }).filter((value) => !/[\p{Cc}\ufeff]/u.test(value)),
  });
  const property = fc.asyncProperty(
    fc.array(signal, { minLength: 1, maxLength: 3 }),
    fc.array(anEvent),
    fc.integer({ min: 1, max: 3 }),
    async (kinds, events, fives) => {
      const signals = kinds.map(({ rateHz, size, offset, pattern }) =>
        track(
          Float64Array.from(
            { length: Math.round(5 * fives * rateHz) },
            (_, i) => size * (offset + pattern[i % pattern.length] / 1e6),
          ),
          rateHz,
        ),
      );
      const bytes = writeEdf({ signals: signals.map((one, i) => ({ ...one, label: `S${i}` })), events });
      const recording = await openBytes(bytes);
      expect(text(bytes, 0, 256 * (signals.length + 2))).toMatch(/^[ -~]+$/);
      expect([recording.warnings, recording.durationS]).toEqual([[], 5 * fives]);
      expect(await recording.events()).toEqual(events.toSorted((a, b) => a.onsetS - b.onsetS));
      for (const [i, { samples, rateHz }] of signals.entries()) {
        const channel = recording.channels[i];
        const [low, high] = channel.rails;
        const read = await samplesOf(channel);
        expect([channel.rateHz, read.length]).toEqual([expect.closeTo(rateHz, 9), samples.length]);
        expect(Math.max(...read.map((value, at) => Math.abs(value - samples[at])))).toBeLessThanOrEqual(
          (0.501 * (high - low)) / 65535,
        );
        expect(high - low).toBeLessThanOrEqual(5 * kinds[i].size + 2 * Number(samples.every(Number.isInteger)));
      }
    },
  );
  await fc.assert(property, { seed: 1992, numRuns: 60 });
});

describe("the streaming writer", () => {
  const collect = async (chunks) => {
    const all = [];
    for await (const chunk of chunks) all.push(chunk);
    return all;
  };
  const samples = ramp(3_000_000).fill(NaN, 1_000_000, 1_200_000);
  const signals = [signalOfSamples({ label: "EEG", unit: "µV", rateHz: 1000 }, samples)];

  test("annotates missing samples by the file's own time, in a late chunk too", async () => {
    const holed = [
      signalOfSamples({ label: "EEG", unit: "µV", rateHz: 1000 }, ramp(3e6).fill(NaN, 2_500_100, 2_500_350)),
    ];
    const recording = await openBytes(
      Buffer.concat(await collect(streamEdf({ signals: holed }, { fromS: 100, toS: 2900 }))),
    );
    expect(await recording.events()).toEqual([event(2400.1, 0.25, "Missing samples in EEG")]);
  });

  test("gives a stretch in bounded chunks, with its gaps, and with events cut to it", async () => {
    const shares = [];
    const events = [event(1, 0, "before"), event(90, 30, "across"), event(200, 0, "inside"), event(2900, 0, "after")];
    const chunks = await collect(
      streamEdf({ signals, events }, { fromS: 100, toS: 2900 }, { onProgress: (share) => void shares.push(share) }),
    );
    const recording = await openBytes(Buffer.concat(chunks));
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(2.2e6);
    expect([shares.toSorted(), shares.at(-1)]).toEqual([shares, 1]);
    expect([recording.durationS, recording.gaps]).toEqual([2800, [{ fromS: 900, toS: 1100 }]]);
    expect(await recording.events()).toEqual([event(0, 20, "across"), event(100, 0, "inside")]);
    const read = await recording.channels[0].read(0, 2_800_000);
    expect(read.findIndex((value, i) => !Object.is(value, samples[100_000 + i]))).toBe(-1);
  });

  test("stops when cancelled", async () => {
    const onProgress = () => Promise.reject(new Error("cancelled"));
    await expect(collect(streamEdf({ signals }, { fromS: 0, toS: 3000 }, { onProgress }))).rejects.toThrow("cancelled");
  });
});

test("a hypnogram is written in the standard texts, a run of one stage as one annotation", () => {
  const scoring = [..."WW2R?"].map((stage, i) => ({ onsetS: 30 * i, durationS: 30, stage }));
  expect(scoringEvents(scoring)).toEqual([
    event(0, 60, "Sleep stage W"),
    event(60, 30, "Sleep stage 2"),
    event(90, 30, "Sleep stage R"),
    event(120, 30, "Sleep stage ?"),
  ]);
});
