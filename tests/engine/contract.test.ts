// Holds every instrument in the registry to the contract, on the cases in contract/NAME.ts.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { signalOfSamples } from "../../src/engine/formats/memory.ts";
import { NO_EXPERT } from "../../src/engine/instrument.ts";
import { instruments } from "../../src/engine/instruments/registry.ts";
import { analyse, Feeder, prepare } from "../../src/engine/run/feeder.ts";
import { defaultsOf, parseSetting } from "../../src/engine/settings.ts";
import { connectionOf, resultOf, settingsOf } from "./harness.ts";

function numbersIn(value) {
  if (typeof value === "number") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [];
}

async function altered(signal, change) {
  const samples = await signal.read(0, signal.length);
  change(samples);
  return signalOfSamples(signal, samples);
}

const stateOf = (machine, view) => ({
  settings: machine.settings,
  result: machine.result(NO_EXPERT),
  frame: machine.frame(view),
});

/** A setting's first and last position. */
const endsOf = ({ options, min, max }) => (options ? [options[0], options.at(-1)] : [min, max]);

for (const [name, load] of Object.entries(instruments)) {
  const instrument = await load();
  const { cases, figuresAfter } = await import(`./contract/${name}.ts`);
  const revisable = Object.keys(instrument.settings).filter((setting) =>
    ["result", "view"].includes(instrument.settings[setting].affects),
  );

  test(`${name} declares its name, a speed, and defaults that it admits`, () => {
    expect(instrument.name).toBe(name);
    expect(instrument.settings.speed.options).toContain(1);
    for (const [setting, value] of Object.entries(defaultsOf(instrument.settings))) {
      expect(parseSetting(instrument.settings, setting, value)).toBe(value);
    }
  });

  test.each(revisable)(`${name} can revise %s, which affects no more than it declares`, async (setting) => {
    const [{ inputs, settings, view }] = cases;
    const declared = instrument.settings[setting];
    const values = settingsOf(instrument, settings);
    const ranAt = (value) => analyse(instrument, connectionOf(inputs), { ...values, [setting]: value });
    const machine = await ranAt(values[setting]);
    const before = stateOf(machine, view);
    const others = endsOf(declared).filter((value) => value !== values[setting]);
    expect(others.length).toBeGreaterThan(0);
    for (const value of others) {
      const expected = stateOf(await ranAt(value), view);
      if (declared.affects === "view") expect(expected.result, `at ${value}`).toEqual(before.result);
      machine.revise({ ...values, [setting]: value });
      expect(stateOf(machine, view), `at ${value}`).toEqual(expected);
    }
  });

  describe.each(cases)(`${name} $name`, ({ inputs, settings, revised, view }) => {
    const connection = connectionOf(inputs);
    const lengthS = connection.stretch.toS;
    const values = settingsOf(instrument, settings);
    const start = async () => new Feeder(instrument.create(await prepare(instrument, connection), values), connection);
    const whole = () => resultOf(instrument, inputs, settings);

    test("gives the same result twice, with rows in its table", async () => {
      const result = await whole();
      expect(await whole()).toEqual(result);
      const { columns, rows } = instrument.table(result);
      expect(rows.length).toBeGreaterThan(0);
      expect(rows.every((row) => row.length === columns.length)).toBe(true);
    });

    test("gives the same result however the signal is cut, and whether or not it is watched", async () => {
      const expected = await whole();
      const sizes = fc.array(fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 1, max: 5000 })), {
        maxLength: 30,
      });
      const property = fc.asyncProperty(sizes, fc.integer({ min: 200, max: 9000 }), async (first, rest) => {
        const feeder = await start();
        for (let block = 0, fed = 0; feeder.positionS < lengthS; block++) {
          fed += first[block] ?? rest;
          await feeder.feedTo(fed / inputs.signal.rateHz);
          if (block < 40) feeder.machine.frame(view);
          if (block === 20) feeder.machine.adjust({ ...values });
        }
        expect(feeder.machine.result(NO_EXPERT)).toEqual(expected);
      });
      await fc.assert(property, { seed: 1966, numRuns: 6 });
    });

    const ranWith = (changes) => analyse(instrument, connection, { ...values, ...changes });

    test("after revising, has the settings, result and frame of a machine that had them from the start", async () => {
      expect(revisable).toEqual(expect.arrayContaining(Object.keys(revised)));
      const machine = await ranWith({});
      // Whatever the machine keeps from one look to the next is now made with the old settings.
      stateOf(machine, view);
      machine.revise({ ...values, ...revised });
      expect(stateOf(machine, view)).toEqual(stateOf(await ranWith(revised), view));
    });

    test("goes on from a revision halfway as if it had had those settings from the start", async () => {
      const feeder = await start();
      await feeder.feedTo(lengthS / 2);
      stateOf(feeder.machine, view);
      feeder.machine.revise({ ...values, ...revised });
      await feeder.feedTo(Infinity);
      expect(stateOf(feeder.machine, view)).toEqual(stateOf(await ranWith(revised), view));
    });

    test("survives missing samples, and is itself again after them", async () => {
      const { length } = inputs.signal;
      const holed = await altered(inputs.signal, (samples) => {
        samples.fill(Number.NaN, Math.round(0.3 * length), Math.round(0.36 * length));
        samples[0] = samples[Math.round(0.2 * length)] = Number.NaN;
      });
      const result = await resultOf(instrument, { ...inputs, signal: holed }, settings);
      expect(numbersIn(result).every(Number.isFinite)).toBe(true);
      const [found, clean] = [figuresAfter(result, 0.6 * lengthS), figuresAfter(await whole(), 0.6 * lengthS)];
      expect(clean.length).toBeGreaterThan(0);
      expect(found.length).toBe(clean.length);
      const largest = clean.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      expect(found.findIndex((value, i) => !(Math.abs(value - clean[i]) <= 0.05 * largest))).toBe(-1);
    });

    test.each([Number.NaN, 0])("says so, with no NaN in its result, when every sample is %d", async (value) => {
      const signal = await altered(inputs.signal, (samples) => samples.fill(value));
      const result = await resultOf(instrument, { ...inputs, signal }, settings);
      expect(numbersIn(result).every(Number.isFinite)).toBe(true);
      expect(result.warnings.length).toBeGreaterThan(0);
    });

    test("leaves its blocks alone, and gives frames that can cross to the page", async () => {
      const { machine } = await start();
      const read = (input) => input?.read(0, Math.ceil((lengthS / 2) * input.rateHz));
      const blocksOf = async () => ({
        signal: await read(inputs.signal),
        sync: await read(inputs.sync),
        second: await read(inputs.second),
      });
      const blocks = await blocksOf();
      structuredClone(machine.frame(view));
      machine.push(blocks);
      expect(Buffer.from(blocks.signal.buffer).equals(Buffer.from((await blocksOf()).signal.buffer))).toBe(true);
      const frame = machine.frame(view);
      const handed = Object.entries(frame).filter(([, field]) => ArrayBuffer.isView(field));
      const copy = structuredClone(frame, { transfer: handed.map(([, field]) => field.buffer) });
      const next = machine.frame(view);
      for (const [field] of handed) expect(next[field].length).toBe(copy[field].length);
    });
  });
}
