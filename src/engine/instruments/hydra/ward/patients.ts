// The ward's further beds: each is a whole analyzer on a synthetic patient.

import { type Artery, synthesiseFlow } from "../../../synth/blood-flow.ts";
import { Analyzer, type AnalyzerSettings } from "../analyzer.ts";
import { PATCH_VERSION } from "../kit/patch.ts";
import { type Survey, surveyOf } from "../survey.ts";

export type Patient = Artery | "probe-off";

export const INPUTS = { signal: { label: "Doppler", unit: "cm/s", rateHz: 125, length: Infinity } };
const LOOP_S = 97;

/** A stretch of a patient's signal, which a bed plays over and over. */
export interface Loop {
  readonly samples: Float64Array;
  readonly survey: Survey;
}

function synthesise(patient: Patient): Loop {
  const { rateHz } = INPUTS.signal;
  const samples =
    patient === "probe-off"
      ? new Float64Array(rateHz)
      : synthesiseFlow({ artery: patient, rateHz, durationS: LOOP_S, seed: 6000 }).flow;
  return { samples, survey: surveyOf(INPUTS, [{ signal: samples }]) };
}

/** A loop is too slow to make on each seek, and at 300 kB too large to keep longer than the machine. */
export class Patients {
  private readonly loops = new Map<Patient, Loop>();

  loopOf(patient: Patient): Loop {
    const loop = this.loops.get(patient) ?? synthesise(patient);
    this.loops.set(patient, loop);
    return loop;
  }
}

/** A bed that is further behind than this starts afresh just before the time wanted. */
const RUN_UP_S = 8;
const STANDARD: AnalyzerSettings = {
  trigger: "crossing",
  mode: "normal",
  range: "auto",
  "pi-range": "auto",
  "rate-range": "auto",
  patch: PATCH_VERSION,
};

export class Bed {
  private analyzer: Analyzer | undefined;
  private fed = 0;

  constructor(readonly loop: Loop) {}

  /** Its analyzer, run up to a time. */
  at(timeS: number): Analyzer {
    const { samples, survey } = this.loop;
    const { rateHz } = INPUTS.signal;
    const wanted = Math.floor(timeS * rateHz);
    if (!this.analyzer || wanted - this.fed > 2 * RUN_UP_S * rateHz) {
      this.fed = Math.max(0, wanted - RUN_UP_S * rateHz);
      this.analyzer = new Analyzer(INPUTS, this.fed / rateHz, survey, STANDARD);
    }
    while (this.fed < wanted) {
      const from = this.fed % samples.length;
      const signal = samples.subarray(from, from + wanted - this.fed);
      this.analyzer.control.push({ signal });
      this.fed += signal.length;
    }
    return this.analyzer;
  }
}
