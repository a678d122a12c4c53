// The one trigger detector. run/trigger-shape.ts finds out how a line has to be read, and run/triggers.ts runs it ahead
// of an instrument, so that a sync that is a `marker` only ever steps from 0 to 1 at a trigger, and back.

interface Line {
  readonly rest: number;
  /** Changes at most this many samples apart are one. */
  readonly settle: number;
  /** The samples that a line may be missing before the time of a change behind them counts as unknown. */
  readonly longestHole: number;
  /** It is left empty between its pulses, so a missing sample is its resting level. */
  readonly sparse: boolean;
  /** Its pulses go down. */
  readonly restsHigh: boolean;
}

export interface CodedLine extends Line {
  /** A `marker` has been through the detector already, and is missing in a pulse whose onset went unseen. */
  readonly kind: "pulsed" | "held" | "marker";
}

/** It goes through a Schmitt trigger, whose two levels count from the rest. */
export interface MeasuredLine extends Line {
  readonly kind: "measured";
  readonly on: number;
  readonly off: number;
  /** It dwells on two levels, as a photodiode does and an ECG does not. */
  readonly square: boolean;
}

export type TriggerShape = CodedLine | MeasuredLine;

export const MARKER: TriggerShape = {
  kind: "marker",
  rest: 0,
  settle: 0,
  longestHole: 0,
  sparse: false,
  restsHigh: false,
};

/** `open`: a pulse is on, but this is not its onset. That went unseen, or the pulse has only bounced. */
export type Edge = "trigger" | "open" | "end";
export type EdgeListener = (edge: Edge, index: number, value: number) => void;

/** A measured line's edges are told at once, and a code's when it has settled. Each is dated by its first sample. */
export class TriggerDetector {
  private last: number;
  /** The value that the line had before the change under way, and NaN before it has had one. */
  private settled: number;
  private changeAt = -1;
  private changedAt = -Infinity;
  private furthest = 0;
  private rested = false;
  private unseen = false;
  private hole = 0;
  private high = false;

  /** `index` is the number of the first sample to come. A line rests before sample 0. */
  constructor(
    private readonly shape: TriggerShape,
    private index: number,
    private readonly tell: EdgeListener,
  ) {
    this.last = this.settled = index === 0 ? shape.rest : Number.NaN;
  }

  push(block: Float64Array): void {
    const { shape, index } = this;
    for (let i = 0; i < block.length; i++) {
      let value = block[i];
      if (value === this.last && this.hole === 0) continue;
      if (!Number.isFinite(value)) {
        if (!shape.sparse) this.hole++;
        if (!shape.sparse && shape.kind !== "marker") continue;
        value = shape.sparse ? shape.rest : 1;
      }
      if (value !== this.last) {
        const unseen = this.hole > shape.longestHole || Number.isNaN(this.last);
        if (shape.kind === "measured") this.measure(shape, value, index + i, unseen);
        else this.change(value, index + i, unseen);
        this.last = value;
      }
      this.hole = 0;
    }
    this.index += block.length;
    if (this.index - this.changedAt > shape.settle) this.flush();
  }

  /** Takes the change under way as settled. */
  flush(): void {
    if (this.changeAt < 0) return;
    const { rest, kind } = this.shape;
    const { settled: from, last: to, changeAt: at } = this;
    this.changeAt = -1;
    this.settled = to;
    if (to === rest) {
      const brief = (from === rest || Number.isNaN(from)) && this.furthest !== rest;
      if (brief) this.tell("trigger", at, this.furthest);
      if (brief || (from !== rest && !Number.isNaN(from))) this.tell("end", brief ? this.changedAt : at, rest);
    } else if (this.unseen) this.tell("open", at, to);
    else if (kind === "held" ? to !== from || this.rested : this.adds(from, to)) this.tell("trigger", at, to);
  }

  private change(value: number, index: number, unseen: boolean): void {
    const { rest, settle } = this.shape;
    if (index - this.changedAt > settle) this.flush();
    if (this.changeAt < 0) {
      this.changeAt = index;
      this.furthest = rest;
      this.rested = false;
      this.unseen = unseen;
    }
    this.changedAt = index;
    if (value === rest) this.rested = true;
    if (Math.abs(value - rest) > Math.abs(this.furthest - rest)) this.furthest = value;
  }

  /** Where pulses overlap, a bit that comes on is a trigger, and one that goes off is not. */
  private adds(from: number, to: number): boolean {
    const { rest } = this.shape;
    const [idle, before, after] = [rest, from, to].map(Math.round);
    if (from === rest || before === after) return Math.abs(to - rest) > Math.abs(from - rest);
    return ((after ^ idle) & ~(before ^ idle)) !== 0;
  }

  private measure(shape: MeasuredLine, value: number, index: number, unseen: boolean): void {
    const size = shape.restsHigh ? shape.rest - value : value - shape.rest;
    const high = size > (this.high ? shape.off : shape.on);
    if (high === this.high) return;
    this.high = high;
    if (high) this.tell(unseen || index - this.changedAt <= shape.settle ? "open" : "trigger", index, value);
    else {
      this.changedAt = index;
      this.tell("end", index, value);
    }
  }
}
