// The experiments that read the front panel's display.

import type { HydraKinds } from "../../../engine/instruments/hydra/index.ts";
import { shownBy } from "../../../engine/instruments/hydra/readings.ts";
import { counterOf } from "../../../engine/instruments/hydra/settings.ts";
import type { Experiment, Moment, Step } from "../../../state/experiment.ts";
import { STANDARD } from "./standard.ts";

type Now = Moment<HydraKinds>;

const RESISTANCE = "D/MAX";
const [LOOSE, WIRED] = ["v1_s1-d7a_r1-d7b", "v1_s1-d7a_r1-d7b_d7-c7a"];

/** What the display shows, if that is this formula. */
function shown({ frame: { reading }, settings }: Now, formula: string): number | undefined {
  const counter = counterOf(settings);
  return reading?.channels[counter]?.formula === formula ? shownBy(reading, counter) : undefined;
}

/** Presses a parameter's key on a recording. `left` names the step whose value it is compared with. */
function read(id: string, signal: string, parameter: "mean" | "min" | "pi", left = id): Step<HydraKinds> {
  const formula = parameter.toUpperCase();
  return {
    id,
    arrange: { signal, settings: { ...STANDARD, parameter: "f" }, view: "slow", transport: "play" },
    control: `parameter-${parameter}`,
    press: true,
    until: (now) => shown(now, formula) !== undefined,
    measure(now, _before, earlier) {
      const value = shown(now, formula) ?? 0;
      return { value, peak: Math.round(now.frame.reading?.formulas.max ?? 0), left: earlier[left]?.value ?? value };
    },
  };
}

export const artery: Experiment<HydraKinds> = {
  id: "artery",
  signal: "flow-leg",
  steps: [
    read("mean", "flow-leg", "mean"),
    read("min", "flow-leg", "min"),
    read("left", "flow-leg", "pi"),
    read("other", "flow-stenosis", "mean", "mean"),
    read("right", "flow-stenosis", "pi", "left"),
  ],
};

const showsResistance = (now: Now) => shown(now, RESISTANCE) !== undefined;
const resistance = (now: Now) => ({ value: shown(now, RESISTANCE) ?? 0 });

export const cords: Experiment<HydraKinds> = {
  id: "cords",
  signal: "flow-cerebral",
  steps: [
    {
      id: "wire",
      arrange: { settings: STANDARD, view: "board", transport: "play" },
      control: "patch-ri",
      press: true,
      until: showsResistance,
      measure: resistance,
    },
    {
      id: "mend",
      arrange: {
        signal: "flow-leg",
        settings: { ...STANDARD, patch: LOOSE, parameter: 7 },
        view: "board",
        transport: "play",
      },
      control: "jack-d7",
      set: { patch: WIRED, parameter: 7 },
      until: showsResistance,
      measure: (now, _before, { wire }) => ({ ...resistance(now), brain: wire.value }),
    },
    {
      id: "count",
      arrange: { settings: { ...STANDARD, patch: WIRED, parameter: "f" }, view: "slow", transport: "play" },
      control: "parameter-7",
      press: true,
      until: showsResistance,
      measure: (now) => ({ ...resistance(now), ticks: now.frame.reading?.counts[counterOf(now.settings)] ?? 0 }),
    },
  ],
};
