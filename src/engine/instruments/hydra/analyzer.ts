// One analyzer: the control unit, the wired kit, and what its counters have held.

import type { SignalInfo } from "../../formats/recording.ts";
import type { Inputs } from "../../instrument.ts";
import type { Fault, Flaws } from "../../run/flaws.ts";
import { ControlUnit } from "./control/control-unit.ts";
import { Doubts } from "./control/doubts.ts";
import { exactOf, type Parameter } from "./exact.ts";
import { LONGEST_PERIOD_S, type Period } from "./kit/analog.ts";
import { type Channel, type Count, Kit } from "./kit/kit.ts";
import { parsePatch } from "./kit/patch.ts";
import { type Ranges, stepFor } from "./ranges.ts";
import type { HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";

export interface Reading {
  readonly fromS: number;
  readonly toS: number;
  readonly beats: number;
  readonly channels: readonly (Channel | undefined)[];
  readonly counts: readonly Count[];
  /** What each counter stands for, and the six formulas of Fig. 2 whatever the patch, in floating point. */
  readonly exact: readonly number[];
  readonly formulas: Readonly<Record<Parameter, number>>;
}

/** A period that was dropped: for a fault of the recording, for missing samples, or for holding no pulse. */
export interface Spoilt {
  readonly toS: number;
  readonly cause: Fault | "gap" | "shapeless";
}

export type AnalyzerSettings = Pick<HydraSettings, "trigger" | "mode" | "range" | "pi-range" | "rate-range" | "patch">;

/** The index of the last of some ascending times that is not after `timeS`, or −1. */
export function lastUpTo(length: number, timeOf: (index: number) => number, timeS: number): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeOf(middle) <= timeS) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function rangesOf(survey: Survey, settings: AnalyzerSettings): Ranges {
  const found = survey[settings.mode].ranges;
  const chosen = (value: number | "auto", automatic: number) => (value === "auto" ? automatic : stepFor(value));
  return {
    amplitude: chosen(settings.range, found.amplitude),
    pi: chosen(settings["pi-range"], found.pi),
    rate: settings["rate-range"] === "auto" ? found.rate : settings["rate-range"],
    second: found.second,
  };
}

/** How far a pulse's systole reaches from its crossing. */
const PULSE_S = 0.3;

export class Analyzer {
  readonly control: ControlUnit;
  readonly triggersS: number[] = [];
  readonly readings: Reading[] = [];
  readonly spoilt: Spoilt[] = [];
  readonly doubts = new Doubts();
  kit: Kit;
  /** The last reading, measured again if a range or a cord has changed since. The kit's voltages are those of it. */
  private held: Reading | undefined;
  private wiring = "";
  private synced = false;
  onMeasure: ((reading: Reading) => void) | undefined;

  constructor(
    private readonly inputs: Inputs<SignalInfo>,
    startS: number,
    private readonly survey: Survey,
    settings: AnalyzerSettings,
    flaws?: Flaws,
  ) {
    this.control = new ControlUnit(inputs, startS, survey.expected, {
      trigger: (timeS) => this.triggersS.push(timeS),
      pulse: (pulse, timeS) => flaws?.touches(timeS - PULSE_S, timeS + PULSE_S) || this.doubts.add(pulse),
      period: (period, fromS, toS) => {
        const shapeless = !this.synced && this.doubts.now === "shapeless" ? "shapeless" : undefined;
        const fault = flaws?.touches(fromS, toS) ? flaws.within(fromS, toS)[0].fault : shapeless;
        this.held = period && !fault ? this.measure(period, fromS, toS) : undefined;
        if (!this.held) this.spoilt.push({ toS, cause: fault ?? "gap" });
        else this.readings.push(this.held);
        if (this.held) this.onMeasure?.(this.held);
      },
    });
    this.kit = this.adjust(settings);
  }

  adjust(settings: AnalyzerSettings): Kit {
    this.control.set(settings.trigger, settings.mode === "slow" ? 4 : 1);
    this.synced = settings.trigger === "r-wave";
    const ranges = rangesOf(this.survey, settings);
    const wiring = JSON.stringify([ranges, settings.patch, settings.mode]);
    if (wiring === this.wiring) return this.kit;
    this.wiring = wiring;
    const units = [this.inputs.signal.unit, this.inputs.second?.unit ?? ""] as const;
    const { specimens } = this.survey[settings.mode];
    this.kit = new Kit({ patch: parsePatch(settings.patch), ranges, units, specimens });
    if (this.held) {
      const { fromS, toS, beats } = this.held;
      const period = this.control.cut(fromS, toS, beats);
      this.held = period && this.measure(period, fromS, toS);
    }
    return this.kit;
  }

  private measure(period: Period, fromS: number, toS: number): Reading {
    const { counts, exact } = this.kit.measure(period);
    return { fromS, toS, beats: period.beats, channels: this.kit.channels, counts, exact, formulas: exactOf(period) };
  }

  /** What the counters held at a time. They are cleared by 3 s without a trigger, and by a spoilt period. */
  readingAt(timeS: number): Reading | undefined {
    const { readings, triggersS, spoilt } = this;
    const at = lastUpTo(readings.length, (index) => readings[index].toS, timeS);
    const reading = at === readings.length - 1 ? this.held : readings[at];
    const dropped = spoilt[lastUpTo(spoilt.length, (index) => spoilt[index].toS, timeS)];
    if (!reading || dropped?.toS > reading.toS) return undefined;
    let laterS = timeS;
    for (let index = lastUpTo(triggersS.length, (each) => triggersS[each], timeS); laterS > reading.toS; index--) {
      if (laterS - triggersS[index] > LONGEST_PERIOD_S) return undefined;
      laterS = triggersS[index];
    }
    return reading;
  }
}
