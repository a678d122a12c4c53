// The address format is that of the paper's section 2.
import { expect, test, vi } from "vitest";
import { hydra } from "../../../src/engine/instruments/hydra/index.ts";
import { Bus, countOf } from "../../../src/engine/instruments/hydra/ward/bus.ts";
import { analyse, prepare } from "../../../src/engine/run/feeder.ts";
import { synthesiseFlow } from "../../../src/engine/synth/blood-flow.ts";
import { connectionOf, settingsOf } from "../harness.ts";
import { curveOf, keysOf, sine } from "./pulses.ts";

vi.mock("../../../src/engine/synth/blood-flow.ts", { spy: true });

test.each([
  [4, 16],
  [3, 8],
] as const)(
  "with %d bits each of 255 analyzers alone answers for each of %d counters, and none at address 0",
  (bits, counters) => {
    const held = (address, counter) => ((address * 7 + counter * 31) % 255) - 127;
    const stations = Array.from({ length: 256 }, (_, address) => ({ address, count: (at) => held(address, at) }));
    const bus = new Bus(stations, bits);
    for (let address = 1; address <= 255; address++) {
      for (let counter = 0; counter < counters; counter++) {
        const { data, answered } = bus.read(counters * address + counter);
        expect([answered, countOf(data)]).toEqual([[address], held(address, counter)]);
      }
    }
    expect(bus.read(3).answered).toEqual([]);
    expect(bus.scan().length).toBe(255);
  },
);

test("two on one address mix their words, and an empty counter is minus zero", () => {
  const stations = [0b0101, 0b0011].map((word) => ({ address: 9, count: () => word }));
  expect(new Bus(stations).read(16 * 9)).toMatchObject({ data: 0b0111, answered: [0, 1] });
  expect(new Bus([{ address: 1, count: () => "over" }]).read(16).data).toBe(128);
});

const wardOf = (settings, seconds = 30) =>
  analyse(hydra, connectionOf({ signal: curveOf(sine(60, 30, 75), seconds) }), settingsOf(hydra, settings));

test("the log has each bed under its own address, with its own signal", async () => {
  const { log } = (await wardOf({ "address-1": 200, "bed-2": "leg", "bed-4": "probe-off", poll: 10 })).frame();
  expect(log.map(({ timeS, address }) => `${timeS} ${address}`).slice(0, 5)).toEqual([
    "10 2",
    "10 3",
    "10 4",
    "10 200",
    "20 2",
  ]);
  const [leg, brain, off, own] = log.slice(-4).map(({ values }) => values.map((each) => each?.value ?? null));
  expect(own.slice(0, 6).map(Math.round)).toEqual([90, 30, 60, 60, 1, 75]);
  expect([leg[1] < 0, leg[4] > 5, brain[1] > 25, brain[4] < 1.3]).toEqual([true, true, true, true]);
  expect(off).toEqual(Array(8).fill(null));
});

test("three parameter bits shorten the address and leave the log as it is", async () => {
  const [four, three] = [(await wardOf({}, 6)).frame(), (await wardOf({ "parameter-bits": 3 }, 6)).frame()];
  const { analyzer, counter } = four.bus;
  expect([four.bus.address, three.bus.address]).toEqual([16 * analyzer + counter, 8 * analyzer + counter]);
  expect([three.log.length, three.log]).toEqual([4, four.log]);
});

test("the three patients pass from a machine to the next, and nothing else keeps them", async () => {
  const setup = await prepare(hydra, connectionOf({ signal: curveOf(sine(60, 30, 75), 10) }));
  function shown(before) {
    synthesiseFlow.mockClear();
    const machine = hydra.create(setup, settingsOf(hydra), before);
    machine.frame();
    return { machine, made: synthesiseFlow.mock.calls.length };
  }
  const first = shown();
  expect([first.made, shown(first.machine).made, shown().made]).toEqual([3, 0, 3]);
});

test("a clash is reported and gives no values", async () => {
  const machine = await wardOf({ "address-3": 1, "address-4": 0 });
  expect(machine.frame().log.slice(-2)).toMatchObject([{ address: 1, beds: [1, 3], values: [] }, { address: 2 }]);
  expect(keysOf(machine.result())).toEqual(["ward.clash"]);
});

test("after a long jump the log holds the last 120 polls, all with values", async () => {
  const { log } = (await wardOf({ poll: 30 }, 4000)).frame();
  expect([log.length, log[0].timeS]).toEqual([480, 420]);
  expect(log.filter(({ values }) => values[5] === null)).toEqual([]);
});
