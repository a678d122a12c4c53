import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { instruments } from "../../../src/engine/instruments/registry.ts";
import { hashOf, parseRoute, RESERVED } from "../../../src/state/link-format.ts";
import { dismiss, useMessages } from "../../../src/state/messages.ts";
import { useRecording } from "../../../src/state/recording.ts";
import { changeSettings, chooseInstrument, useSettings } from "../../../src/state/settings.ts";
import { redo, resetSettings, undo } from "../../../src/state/undo.ts";
import { applySettings, currentRoute } from "../../../src/state/url.ts";

const values = () => useSettings.getState().values;
const told = () => useMessages.getState().messages.map(({ notice }) => notice.text);
const SHELVED = { id: "night", title: "Night", files: [], settings: { epoch: 20 } };
/** A link as version 1 writes it. It must open like this for good. */
const VERSION_1 =
  "#/hypnogrammer?signal=night&plug=2%2C3%2CeFlash%252C%2520left%2C%2C60%2C90.5&coefficient=0.6&rule-2=off&v=1";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance", "requestAnimationFrame"] });
  useRecording.setState({ plugged: undefined });
  chooseInstrument(undefined);
  chooseInstrument(hypnogrammer);
  dismiss();
});

describe("a link", () => {
  test("of version 1 gives its instrument, recording, selection and settings", () => {
    const route = parseRoute(VERSION_1);
    expect(route).toEqual({
      instrument: "hypnogrammer",
      version: 1,
      signal: "night",
      selection: { channel: 1, minus: 2, sync: { event: "Flash, left" }, fromS: 60, toS: 90.5 },
      settings: [
        ["coefficient", "0.6"],
        ["rule-2", "off"],
      ],
    });
    expect(hashOf(route)).toBe(VERSION_1);
    applySettings(route, SHELVED);
    expect(values()).toMatchObject({ epoch: 20, coefficient: 0.6, "rule-2": "off", required: 2 });
  });

  test.each([
    `${VERSION_1}).`,
    VERSION_1.replaceAll("&", "&amp;"),
    VERSION_1.replace("coeff", "coe%0D%0Aff"),
    VERSION_1.replace("#/h", "#H"),
  ])("survives a mail program: %s", (damaged) => expect(parseRoute(damaged)).toEqual(parseRoute(VERSION_1)));

  test("that is partly wrong, or newer, sets the rest and says so", () => {
    applySettings(parseRoute("#/hypnogrammer?epoch=7&colour=red&allowed=4&v=2"), undefined);
    expect(values()).toMatchObject({ epoch: 30, allowed: 4 });
    expect(told()).toEqual([
      expect.stringMatching(/newer/),
      expect.stringMatching(/epoch/),
      expect.stringMatching(/colour/),
    ]);
  });

  test("never throws, however it is cut or changed", () => {
    const damage = fc.tuple(fc.nat(VERSION_1.length), fc.nat(8), fc.string({ maxLength: 4 }));
    fc.assert(
      fc.property(damage, ([at, cut, added]) => {
        applySettings(parseRoute(VERSION_1.slice(0, at) + added + VERSION_1.slice(at + cut)), SHELVED);
        expect(values().coefficient).toBeGreaterThanOrEqual(0.3);
      }),
      { seed: 1983, numRuns: 300 },
    );
  });

  test("made on a user's file holds nothing of it, and restores its settings over another recording's", () => {
    useRecording.setState({
      plugged: { opened: { summary: { name: "Rossi.edf" } }, selection: { channel: 4 }, reselected: true },
    });
    changeSettings({ required: 5, "lights-off": 1234, reference: 9.5 });
    const hash = hashOf(currentRoute());
    expect(hash).toBe("#/hypnogrammer?required=5&v=1");
    applySettings(parseRoute(hash), SHELVED);
    expect(values()).toMatchObject({ required: 5, epoch: 30 });
  });

  test("has parameters that no setting shares", async () => {
    for (const load of Object.values(instruments)) {
      expect(Object.keys((await load()).settings).filter((name) => RESERVED.includes(name))).toEqual([]);
    }
  });
});

describe("undo", () => {
  test("takes back one turn of a knob at a time, and redo brings it again", () => {
    for (const coefficient of [0.66, 0.67, 0.68]) changeSettings({ coefficient });
    vi.advanceTimersByTime(2000);
    changeSettings({ coefficient: 0.9 });
    changeSettings({ required: 4 });
    const seen = [undo, undo, undo, undo, redo].map((travel) => {
      travel();
      return [values().coefficient, values().required];
    });
    expect(seen).toEqual([
      [0.9, 2],
      [0.68, 2],
      [0.65, 2],
      [0.65, 2],
      [0.68, 2],
    ]);
  });

  test("takes back a reset", () => {
    changeSettings({ allowed: 6 });
    resetSettings();
    expect(values().allowed).toBe(1);
    undo();
    expect(values().allowed).toBe(6);
  });
});
