// Expected lines are those of docs/remote.md.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Port } from "../../../../src/engine/instruments/hypnogrammer/remote/port.ts";
import { SerialLine } from "../../../../src/engine/instruments/hypnogrammer/remote/serial-line.ts";
import { SETTINGS } from "../../../../src/engine/instruments/hypnogrammer/settings.ts";
import { FedInstrument } from "./instrument.ts";

function rig(remote = true) {
  const instrument = new FedInstrument();
  const port = new Port(instrument);
  function say(command = "") {
    for (const character of `${command}\r\n`) port.receive(character);
    const lines = [];
    for (let line = port.nextLine(); line !== undefined; line = port.nextLine()) lines.push(line);
    return lines;
  }
  if (remote) say("REMOTE");
  return { instrument, port, say };
}

describe("the line", () => {
  const station = (lines) => ({
    got: "",
    nextLine: () => lines.shift(),
    receive(character) {
      this.got += character;
    },
  });

  test("carries 9600 baud ÷ 10 bits each way at once, however time is cut", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3000 }), (steps) => {
        const [a, b] = [station(["a".repeat(2000)]), station(["b".repeat(2000)])];
        const line = new SerialLine(a, b);
        for (let i = 0; i < steps; i++) line.tick(1 / steps);
        expect([a.got, b.got]).toEqual(["b".repeat(960), "a".repeat(960)]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test("saves no time while idle, and carries only ASCII", () => {
    const lines = [];
    const far = station([]);
    const line = new SerialLine(station(lines), far);
    expect(line.tick(10)).toBe(false);
    lines.push("é😀abcdef");
    expect(line.tick(4 / 960)).toBe(true);
    expect(far.got).toBe("\x1a\x1aab");
  });
});

describe("commands", () => {
  test("in stand-alone only HELP, STATUS and REMOTE are taken, and epochs are not sent", () => {
    const { instrument, say } = rig(false);
    for (const command of ["LOCAL", "GET", "SET epoch 20", "START", "STOP", "CALIBRATE", "CLEAR", "DUMP"]) {
      expect(say(command)).toEqual([expect.stringMatching(/^ERR LOCAL .*Send REMOTE first/)]);
    }
    instrument.feed(9);
    expect(say("status")).toEqual(["STATUS STAND-ALONE STOPPED", "REF TYPED 10.00", "RAM 1", "OK STATUS"]);
    expect(say("help").at(-1)).toBe("OK HELP");
    expect(say("remote").slice(0, 3)).toEqual(["OK REMOTE", "STATUS REMOTE STOPPED", "REF TYPED 10.00"]);
    expect(say("local")).toEqual(["OK LOCAL", "STATUS STAND-ALONE STOPPED"]);
  });

  test.each(Object.entries(SETTINGS))("%s can be read, explained and set", (name, setting) => {
    const { instrument, say } = rig();
    const value = setting.options?.[0] ?? setting.max;
    expect(say(`GET ${name}`)).toEqual([`VAL ${name} ${instrument.settings[name]}`, "OK GET"]);
    expect(say(`HELP ${name}`).join(" ")).toMatch(/^; [ -~]+Default [ -~]+OK HELP$/);
    expect(say(`SET ${name} nonsense`)).toEqual([expect.stringContaining(`ERR SETTING ${name} cannot be "nonsense"`)]);
    expect(say(`set ${name.toUpperCase()}=${value}`).slice(0, 2)).toEqual([`VAL ${name} ${value}`, "OK SET"]);
    expect(instrument.settings[name]).toBe(value);
  });

  test("START, STOP, CALIBRATE and CLEAR act on the instrument", () => {
    const { instrument, say } = rig();
    expect(say("START")).toEqual(["OK START", "STATUS REMOTE RUNNING"]);
    expect(say("STOP")).toEqual(["OK STOP", "STATUS REMOTE STOPPED"]);
    instrument.feed(9, 9);
    expect(say("CALIBRATE")).toContain("VAL reference-from 60");
    expect(instrument.settings.reference).toBe("auto");
    say("CLEAR");
    expect(say("DUMP")).toEqual(["DUMP 0", "OK DUMP", "END"]);
    instrument.source = undefined;
    expect(say("START")[0]).toMatch(/^ERR TAPE/);
  });

  test.each([
    ["FLY", "UNKNOWN"],
    ["constructor", "UNKNOWN"],
    ["SET epoch", "FORM"],
    ["DUMP all", "FORM"],
    ["GET __proto__", "SETTING"],
    ["x".repeat(81), "LONG"],
    ["ST\x00OP", "GARBAGE"],
  ])("%j is refused as %s, and the next line is taken", (command, code) => {
    const { say } = rig();
    expect(say(command)).toEqual([expect.stringMatching(`^ERR ${code} `)]);
    expect(say("STOP")).toEqual(["OK STOP"]);
  });

  test("any line gets exactly one OK or ERR", () => {
    const text = fc
      .string({ unit: "binary-ascii", maxLength: 120 })
      .filter((each) => /^[^\r\n]*[!-~][^\r\n]*$/.test(each));
    fc.assert(
      fc.property(fc.constantFrom("", "SET ", "GET ", "HELP "), text, (verb, rest) => {
        expect(
          rig()
            .say(verb + rest)
            .filter((line) => /^(OK|ERR) /.test(line)),
        ).toHaveLength(1);
      }),
      { seed: 2 },
    );
  });
});

describe("reports", () => {
  test("each epoch carries both parameters, the threshold and the rules that fired", () => {
    const { instrument, say } = rig();
    // The threshold is 0.65 × 10 Hz. Rule 1 needs two epochs under it, and rule 2 four steady ones.
    instrument.feed(Number.NaN, 5, 5, 5, 5);
    expect(say()).toEqual([
      "EP T=0 L=30 F=? S=? TH=6.50 R=-",
      "EP T=30 L=30 F=5.00 S=0.600 TH=6.50 R=-",
      "EP T=60 L=30 F=5.00 S=0.600 TH=6.50 R=1",
      "EP T=90 L=30 F=5.00 S=0.600 TH=6.50 R=1",
      "EP T=120 L=30 F=5.00 S=0.600 TH=6.50 R=12",
    ]);
    expect(say("DUMP").slice(-3)).toEqual(["MEM 90 30 5.00 0.600 1", "MEM 120 30 5.00 0.600 12", "END"]);
  });

  test("a long wind in several steps is one BREAK", () => {
    const { instrument, say } = rig();
    const lines = [1, 2, 3].flatMap(() => {
      instrument.feed(...Array(300).fill(9));
      return say();
    });
    expect(lines).toEqual(["BREAK"]);
  });

  test("another signal is a BREAK even if its ink is as long", () => {
    const { instrument, say } = rig();
    instrument.feed(9, 9);
    say();
    instrument.rewind();
    instrument.feed(8, 8);
    expect(say()).toEqual(["BREAK"]);
  });

  test("a setting that changed many times is reported once", () => {
    const { instrument, say } = rig();
    for (const guard of [0.5, 0.6, 0.7]) instrument.change({ guard });
    expect(say()).toEqual(["VAL guard 0.7"]);
  });
});
