// One analyzer: the control unit, the wired kit, and what its counters have held.

import type { SignalInfo } from "../../formats/recording.ts";
import type { Inputs } from "../../instrument.ts";
import type { Fault, Flaws } from "../../run/flaws.ts";
import { ControlUnit } from "./control/control-unit.ts";
import { Doubts } from "./control/doubts.ts";
import { Verdicts } from "./control/verdicts.ts";
import { LONGEST_PERIOD_S, type Period } from "./kit/analog.ts";
import { Kit } from "./kit/kit.ts";
import { parsePatch } from "./kit/patch.ts";
import { type Ranges, stepFor } from "./ranges.ts";
import { type Reading, Readings, readingOf } from "./readings.ts";
import { lastUpTo } from "./rows.ts";
import type { HydraSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";

/** A period that was dropped: for a fault of the recording, for missing samples, or for holding no pulse. */
export interface Spoilt {
  readonly fromS: number;
  readonly toS: number;
  readonly cause: Fault | "gap" | "shapeless";
}

export type AnalyzerSettings = Pick<HydraSettings, "trigger" | "mode" | "range" | "pi-range" | "rate-range" | "patch">;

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
/** The zero crossing triggers at once, and a pulse is judged only up to this long after its upstroke. */
const JUDGING_S = 1;

export class Analyzer {
  readonly control: ControlUnit;
  readonly triggersS: number[] = [];
  readonly readings = new Readings();
  readonly spoilt: Spoilt[] = [];
  readonly doubts = new Doubts();
  readonly verdicts: Verdicts;
  kit: Kit;
  /** The last reading, measured again if a range or a cord has changed since. The kit's voltages are those of it. */
  private held: Reading | undefined;
  private wiring = "";
  private trigger: AnalyzerSettings["trigger"] = "crossing";
  onMeasure: ((reading: Reading) => void) | undefined;

  constructor(
    private readonly inputs: Inputs<SignalInfo>,
    startS: number,
    private readonly survey: Survey,
    settings: AnalyzerSettings,
    flaws?: Flaws,
  ) {
    this.verdicts = new Verdicts(startS);
    this.control = new ControlUnit(inputs, startS, survey.expected, {
      verdicts: this.verdicts,
      trigger: (timeS) => this.triggersS.push(timeS),
      pulse: (pulse, timeS) => flaws?.touches(timeS - PULSE_S, timeS + PULSE_S) || this.doubts.add(pulse, timeS),
      period: (period, fromS, toS) => {
        const shapeless = this.isShapeless(toS) ? "shapeless" : undefined;
        const fault = flaws?.touches(fromS, toS) ? flaws.within(fromS, toS)[0].fault : shapeless;
        this.held = period && !fault ? this.measure(period, fromS, toS) : undefined;
        if (!this.held) this.spoilt.push({ fromS, toS, cause: fault ?? "gap" });
        else this.readings.add(this.held, this.kit);
        if (this.held) this.onMeasure?.(this.held);
      },
    });
    this.kit = this.adjust(settings);
  }

  adjust(settings: AnalyzerSettings): Kit {
    this.control.set(settings.trigger, settings.mode === "slow" ? 4 : 1);
    this.trigger = settings.trigger;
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

  /** Counts all periods again at the present ranges, and tells `onMeasure` of the `last` few. */
  recount(last: number): void {
    const { readings, kit } = this;
    readings.recount(kit, (reading, index) => index < readings.length - last || this.onMeasure?.(reading));
  }

  /** Of the period that ends at a time. An ECG vouches for its periods. */
  private isShapeless(toS: number): boolean {
    const { trigger } = this;
    return trigger !== "r-wave" && this.doubts.isShapelessAt(trigger === "zero" ? toS - JUDGING_S : toS);
  }

  private measure(period: Period, fromS: number, toS: number): Reading {
    this.kit.graph.sense(period);
    return readingOf(this.kit, fromS, toS, period.beats);
  }

  /** What the counters held at a time. They are cleared by 3 s without a trigger, and by a spoilt period. */
  readingAt(timeS: number): Reading | undefined {
    const { readings, triggersS, spoilt } = this;
    const at = lastUpTo(readings.length, (index) => readings.endAt(index), timeS);
    const reading = at === readings.length - 1 ? this.held : at < 0 ? undefined : readings.at(at);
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
