// The signal check's verdicts on one connection. Each window is judged once, when a pass first comes near it.

import { FAULTS, type Fault, type Finding, type Needs, SignalCheck, usualOf } from "../dsp/signal-check.ts";
import { rounded, significant } from "../dsp/statistics.ts";
import type { Signal, SignalInfo, Stretch } from "../formats/recording.ts";
import type { Notice } from "../notice.ts";
import { samplesIn } from "../sample-times.ts";
import { type Bridged, readBridged } from "./bridge.ts";
import { say } from "./text/index.ts";

export type { Fault, Needs };

export interface Flaw extends Stretch {
  readonly fault: Fault;
}

/** A flaw as results list it. */
export interface Unusable {
  readonly from_s: number;
  readonly to_s: number;
  readonly fault: Fault;
}

const LOOKS = 48;
const FEWEST_SAMPLES = 16;
const NOWHERE: Stretch = { fromS: 0, toS: 0 };

type Jack = "signal" | "second";
type Checked<Each> = { readonly signal: Each; readonly second?: Each };

/** The verdicts on an input for a method's needs, which are kept for later passes. */
export type FlawSource = (needs: Needs, jack: Jack) => Flaws;

export function flawsOn(inputs: Checked<Signal>, stretch: Stretch): FlawSource {
  const kept = new Map<string, Flaws>();
  return (needs, jack) => {
    const key = JSON.stringify([needs, jack]);
    const signal = inputs[jack] ?? inputs.signal;
    const flaws = kept.get(key) ?? new Flaws(signal, signal.testSignal ? NOWHERE : stretch, needs);
    kept.set(key, flaws);
    return flaws;
  };
}

/** A machine's flaws. One that is fed by hand, on a set-up that `prepare` did not make, has none. */
export function flawsOf(
  setup: { flaws?: FlawSource; inputs: Checked<SignalInfo> },
  needs: Needs,
  jack: Jack = "signal",
): Flaws {
  const unread = () => new Flaws({ ...setup.inputs.signal, read: async () => new Float64Array(0) }, NOWHERE, needs);
  return setup.flaws?.(needs, jack) ?? unread();
}

export class Flaws {
  private readonly start: number;
  private readonly end: number;
  /** Samples in a window. The last one takes in the remainder. */
  private readonly size: number;
  private readonly longestHole: number;
  private readonly judged: Uint8Array;
  /** By window. A flaw may reach into the next window on either side. */
  private readonly found = new Map<number, Flaw[]>();
  private readonly bridged = new Map<number, number>();
  private check: SignalCheck | undefined;

  constructor(
    private readonly signal: Signal,
    stretch: Stretch,
    private readonly needs: Needs,
  ) {
    ({ start: this.start, end: this.end } = samplesIn(signal, stretch));
    this.size = Math.max(FEWEST_SAMPLES, Math.round(needs.windowS * signal.rateHz));
    const holeS = needs.longestHoleS ?? 0;
    this.longestHole = holeS > 0 ? Math.max(1, Math.floor(holeS * signal.rateHz)) : 0;
    this.judged = new Uint8Array(
      this.end > this.start ? Math.max(1, Math.floor((this.end - this.start) / this.size)) : 0,
    );
  }

  isOf(signal: Signal): boolean {
    return signal === this.signal;
  }

  /** The feeder's read: the samples with short holes bridged. Afterwards every flaw that touches them is known. */
  async read(start: number, count: number, room?: Float64Array): Promise<Float64Array> {
    const block = await readBridged(this.signal, start, count, this.longestHole, room);
    this.check ??= await this.makeCheck();
    if (block.made.length === 0) this.passSound(this.check, block.samples, start);
    const last = Math.min(this.judged.length - 1, this.windowAt(start + count) + 1);
    for (let window = Math.max(0, this.windowAt(start) - 1); window <= last; window++) {
      if (this.judged[window]) continue;
      const [from, to] = this.edgesOf(window);
      const inside = from >= start && to <= start + count;
      const { samples, made }: Bridged = inside
        ? { samples: block.samples.subarray(from - start, to - start), made: block.made }
        : await readBridged(this.signal, from, to - from, this.longestHole);
      const findings = this.check.judge(samples);
      const flaws = findings.length ? await this.flawsFrom(findings, samples, from, this.check.leastStill) : [];
      if (flaws.length) this.found.set(window, flaws);
      else this.found.delete(window);
      if (made.length) this.bridged.set(window, made.filter((index) => index >= from && index < to).length);
      // The rest of a live input's window is still to come.
      this.judged[window] = to <= start + count || !Number.isNaN(samples[samples.length - 1]) ? 1 : 0;
    }
    return block.samples;
  }

  /** The flaws between two times, cut to them, in order. Those of one fault do not overlap. */
  within(fromS: number, toS: number, faults: readonly Fault[] = FAULTS): Flaw[] {
    const near = this.near(fromS, toS, faults);
    const cut = near.map((flaw) => ({ ...flaw, fromS: Math.max(fromS, flaw.fromS), toS: Math.min(toS, flaw.toS) }));
    return FAULTS.flatMap((fault) => joined(cut.filter((flaw) => flaw.fault === fault))).sort(byStart);
  }

  touches(fromS: number, toS: number, faults: readonly Fault[] = FAULTS): boolean {
    return this.near(fromS, toS, faults).length > 0;
  }

  secondsIn(fromS: number, toS: number, faults: readonly Fault[] = FAULTS): number {
    if (!this.touches(fromS, toS, faults)) return 0;
    return joined(this.within(fromS, toS, faults)).reduce((sum, flaw) => sum + flaw.toS - flaw.fromS, 0);
  }

  /** For a result. Clipped peaks less than a window apart are listed as one stretch. */
  listed(toS = Infinity): Unusable[] {
    return FAULTS.flatMap((fault) => joined(this.within(0, toS, [fault]), fault === "clipped" ? this.needs.windowS : 0))
      .sort(byStart)
      .map(({ fromS, toS, fault }) => ({ from_s: rounded(fromS, 4), to_s: rounded(toS, 4), fault }));
  }

  warnings(toS = Infinity): Notice[] {
    const { label, rateHz } = this.signal;
    const most = Math.round(60 * (this.needs.fastestHz ?? 0));
    const notices = FAULTS.flatMap((fault) => {
      const first = this.within(0, toS, [fault]).at(0);
      if (!first) return [];
      const seconds = this.secondsIn(0, toS, [fault]);
      const times = {
        seconds: seconds < 10 ? significant(seconds, 2) : Math.round(seconds),
        first: rounded(first.fromS, 1),
      };
      return say(fault, { label, ...times, ...(fault === "fast" && { most }) });
    });
    let samples = 0;
    for (const [window, count] of this.bridged) if (this.edgesOf(window)[0] < toS * rateHz) samples += count;
    return samples ? [...notices, say("bridged", { label, samples })] : notices;
  }

  /** Most windows lie inside a block and have no fault. They need no waiting, and are far quicker in a plain loop. */
  private passSound(check: SignalCheck, samples: Float64Array, start: number): void {
    const { judged, size } = this;
    for (let window = this.windowAt(start + size - 1); window < judged.length - 1; window++) {
      const from = this.start + window * size - start;
      if (from + size > samples.length) return;
      if (from >= 0 && !judged[window] && check.judge(samples.subarray(from, from + size)).length === 0)
        judged[window] = 1;
    }
  }

  private windowAt(sample: number): number {
    return Math.max(0, Math.min(this.judged.length - 1, Math.floor((sample - this.start) / this.size)));
  }

  private edgesOf(window: number): [from: number, to: number] {
    const from = this.start + window * this.size;
    return [from, window === this.judged.length - 1 ? this.end : from + this.size];
  }

  private near(fromS: number, toS: number, faults: readonly Fault[]): Flaw[] {
    const near: Flaw[] = [];
    if (this.found.size === 0) return near;
    const { rateHz } = this.signal;
    const [first, last] = [this.windowAt(fromS * rateHz) - 1, this.windowAt(toS * rateHz) + 1];
    // A long stretch has far more windows than flaws.
    const all = last - first > this.found.size ? [...this.found.values()] : [];
    if (all.length === 0) {
      for (let window = first; window <= last; window++) {
        const flaws = this.found.get(window);
        if (flaws) all.push(flaws);
      }
    }
    for (const flaws of all) {
      near.push(...flaws.filter((flaw) => flaw.fromS < toS && flaw.toS > fromS && faults.includes(flaw.fault)));
    }
    return near;
  }

  private async makeCheck(): Promise<SignalCheck> {
    const { signal, judged, size } = this;
    const looks = Math.min(LOOKS, judged.length);
    const windows: Float64Array[] = [];
    for (let look = 0; look < looks; look++) {
      const [from, to] = this.edgesOf(Math.floor(((look + 0.5) * judged.length) / looks));
      windows.push(await signal.read(from, to - from));
    }
    const needs = { ...this.needs, windowS: size / signal.rateHz };
    return new SignalCheck(needs, signal.rateHz, usualOf(windows, signal.rails), signal.rails);
  }

  /** A still line is followed to its ends. Any other fault of a whole window may begin or end in the next. */
  private async flawsFrom(
    findings: readonly Finding[],
    samples: Float64Array,
    first: number,
    leastStill: number,
  ): Promise<Flaw[]> {
    const { signal, size } = this;
    const flaws: Flaw[] = [];
    for (const finding of findings) {
      const { fault } = finding;
      const level = samples[finding.from];
      const isStill = samples.subarray(finding.from, finding.to).every((value) => value === level);
      let [from, to] = [first + finding.from, first + finding.to];
      if (!isStill) [from, to] = [from - (size >> 1), to + (size >> 1)];
      else if (fault === "flat") {
        const reach = Math.min(size, from);
        const differs = (value: number) => value !== level;
        if (finding.from === 0) from -= reach - 1 - (await signal.read(from - reach, reach)).findLastIndex(differs);
        if (finding.to === samples.length)
          to += ((await signal.read(to, size)).findIndex(differs) + size + 1) % (size + 1);
        if (to - from < Math.min(leastStill, this.end - this.start)) continue;
      }
      flaws.push({
        fromS: Math.max(this.start, from) / signal.rateHz,
        toS: Math.min(this.end, to) / signal.rateHz,
        fault,
      });
    }
    return flaws;
  }
}

const byStart = (a: Stretch, b: Stretch) => a.fromS - b.fromS;

/** In time order, with those that overlap, or lie no more than `gapS` apart, made one. */
export function joined<Each extends Stretch>(stretches: readonly Each[], gapS = 0): Each[] {
  const all: Each[] = [];
  for (const each of stretches.toSorted(byStart)) {
    const last = all.at(-1);
    if (!last || each.fromS > last.toS + gapS) all.push(each);
    else if (each.toS > last.toS) all[all.length - 1] = { ...last, toS: each.toS };
  }
  return all;
}
