// The synthetic patients of the ward's further beds.

import { type Artery, synthesiseFlow } from "../../../synth/blood-flow.ts";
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
