// Holds every instrument that declares figures to those declarations, on the cases in contract/NAME.ts.
import { expect, test } from "vitest";
import { axisOf, isSweepable } from "../../../src/engine/explore/axis.ts";
import { NO_EXPERT } from "../../../src/engine/instrument.ts";
import { instruments } from "../../../src/engine/instruments/registry.ts";
import { analyse } from "../../../src/engine/run/feeder.ts";
import { parseSetting } from "../../../src/engine/settings.ts";
import { connectionOf, settingsOf } from "../harness.ts";

for (const [name, load] of Object.entries(instruments)) {
  const instrument = await load();
  const { cases } = await import(`../contract/${name}.ts`);

  test(`${name} declares ranges that its settings admit`, () => {
    for (const [setting, declared] of Object.entries(instrument.settings)) {
      if (!isSweepable(declared)) continue;
      const { values } = axisOf(instrument.settings, setting, { [setting]: 1 });
      expect(values.length, setting).toBeGreaterThan(1);
      expect(values.map((value) => parseSetting(instrument.settings, setting, value))).toEqual(values);
    }
  });

  test.each(cases)(`${name} $name has the figures that apply, and its result's warnings`, async (each) => {
    const settings = settingsOf(instrument, each.settings);
    const machine = await analyse(instrument, connectionOf(each.inputs), settings);
    const outcome = machine.outcome(NO_EXPERT);
    const { figures, experts, found, warnings } = outcome;
    const applying = Object.entries(instrument.figures).filter(([, { appliesTo }]) => appliesTo?.(settings) ?? true);
    expect(Object.keys(figures).sort()).toEqual(applying.map(([figure]) => figure).sort());
    for (const [figure, { needsExpert }] of applying) {
      expect(figures[figure] === null || (!needsExpert && Number.isFinite(figures[figure])), figure).toBe(true);
    }
    expect(Object.keys(figures)).toEqual(expect.arrayContaining(Object.keys(experts)));
    for (const [setting, value] of Object.entries(found)) {
      expect([setting, instrument.settings[setting].default, Number.isFinite(value)]).toEqual([setting, "auto", true]);
    }
    expect(warnings).toEqual(machine.result(NO_EXPERT).warnings);
    expect(structuredClone(machine.outcome(NO_EXPERT))).toEqual(outcome);

    const outset = instrument.explored.outset(settings);
    expect(Object.keys(instrument.figures)).toEqual(expect.arrayContaining([...outset.figures]));
    expect(Object.keys(instrument.settings)).toEqual(expect.arrayContaining([...outset.knobs]));
    expect(outset.vary.filter((setting) => isSweepable(instrument.settings[setting]))).toEqual(outset.vary);
  });
}
