// A reel of type 6 tape under the three-track head: two EEG tracks and the stimulus marks. The track of gate ticks
// is the improvement that the paper proposes.

import { CELL_MM, CurveTrack } from "./curve-track.ts";
import { PulseTrack } from "./pulse-track.ts";

/** A full studio reel. */
export const REEL_MM = 1_000_000;
/** Blank tape before the first recording, on which the deck gathers speed: two seconds of it. */
export const LEADER_MM = 3200 * CELL_MM;
/** The paper's limit is 12 to 18 pulses a millimetre. */
export const DENSITY_PER_MM = { safe: 12, most: 18 } as const;

class EegTrack {
  constructor(
    readonly pulses = new PulseTrack(),
    readonly direct = new CurveTrack(),
    /** What went into the modulator at each place. No head reads it: it stands for the paper written at the time. */
    readonly original = new CurveTrack(),
  ) {}
}

export class Tape {
  constructor(
    readonly eeg = [new EegTrack(), new EegTrack()],
    readonly marks = new PulseTrack(),
    readonly ticks = new PulseTrack(),
    /** The furthest that anything has been recorded. */
    public usedMm = LEADER_MM,
  ) {}

  get pulseTracks(): PulseTrack[] {
    return [...this.eeg.map(({ pulses }) => pulses), this.marks, this.ticks];
  }

  copy(): Tape {
    const eeg = this.eeg.map((each) => new EegTrack(each.pulses.copy(), each.direct.copy(), each.original.copy()));
    return new Tape(eeg, this.marks.copy(), this.ticks.copy(), this.usedMm);
  }
}
