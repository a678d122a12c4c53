// The RM-09 tape recorder: the noise of its signal tracks, and the service marks on its fourth.

/** 45 dB under a full-scale sine, as a share of the scale. */
export const TAPE_NOISE = Math.SQRT1_2 * 10 ** (-45 / 20);

export interface ServiceMark {
  /** The first ordinate of a record, or the first after it. */
  readonly at: number;
  readonly mark: "start" | "end";
}

/** Marks "the start of a record, the end of a record". Ours: a record lasts while the tape runs and carries a signal. */
export class MarkTrack {
  readonly marks: ServiceMark[] = [];
  inRecord = false;

  /** A record begins or ends at this ordinate. */
  turn(at: number): void {
    this.inRecord = !this.inRecord;
    this.marks.push({ at, mark: this.inRecord ? "start" : "end" });
  }
}
