// Ours. Whether a window of a file's samples can hold the signal that a method looks for. Nothing here depends on
// their unit or gain. docs/signal-check.md states the rules.

import { withoutHum } from "./hum.ts";
import { Clipping, type Run, stillRuns } from "./plateaus.ts";
import { repeatsFaster } from "./repetition.ts";
import { averaged, isRandomWalk, isWhite, type Moments, momentsOf, withoutTrend } from "./shapes.ts";
import { quantile } from "./statistics.ts";

export const FAULTS = ["flat", "clipped", "hum", "noise", "drift", "fast", "coarse"] as const;
export type Fault = (typeof FAULTS)[number];

/** What a method asks of its signal. */
export interface Needs {
  /** Those that spoil it. A burst of muscle in an EEG passes for `noise`. */
  readonly faults: readonly Fault[];
  /** The signal is judged in windows this long. One must hold two cycles of its slowest wave, or it passes for drift. */
  readonly windowS: number;
  /** For `fast`: the highest rate of repetition that the method can follow. */
  readonly fastestHz?: number;
  /** Holes up to this long are bridged by a straight line. */
  readonly longestHoleS?: number;
  /** A pause is a finding, as in apnoea or asystole, so a window is never faulted for being fainter than usual. */
  readonly rests?: boolean;
  /** The share of the power from which hum spoils the method even though a signal lies under it. */
  readonly mostHum?: number;
}

/** What the windows of a recording are usually like. */
export interface Usual {
  readonly clipping: Clipping;
  /** The RMS that is left without the trend, and that of the steps from point to point. */
  readonly activity: number;
  readonly step: number;
  readonly coarse: boolean;
}

export interface Finding extends Run {
  readonly fault: Fault;
}

/** Shapes are judged on about this many averages, so the window's length sets the band as well. */
const POINTS = 256;
const FEWEST_POINTS = 32;
/** Under this share of the usual activity there is only the converter's noise. */
const FAINT = 1 / 30;
/** An EEG can look like a random walk, but in any stage of sleep its steps keep more than these shares of the usual. */
const WANDER = { plain: 0.6, noisy: 0.25 };
const FEWEST_CODES = 8;
const ONLY_HUM = 0.9;
/** A remainder with less than this share of the power is the error of the fit. */
const NEGLIGIBLE = 0.003;

const pointsOf = (samples: Float64Array) => averaged(samples, Math.max(1, Math.round(samples.length / POINTS)));

function present(samples: Float64Array): Float64Array {
  const kept = new Float64Array(samples.length);
  let count = 0;
  for (let i = 0; i < samples.length; i++) if (Number.isFinite(samples[i])) kept[count++] = samples[i];
  return kept.subarray(0, count);
}

/** Two levels alone are a square wave, unless they are neighbouring codes of the recorder. */
function hasFewCodes(samples: Float64Array, { low, high, leastStep }: Moments, rails?: readonly number[]): boolean {
  if (high - low > FEWEST_CODES * leastStep) return false;
  const codes = new Set(samples).size;
  return codes < FEWEST_CODES && (codes > 2 || (codes === 2 && !!rails && rails[1] - rails[0] > 100 * leastStep));
}

export function usualOf(windows: readonly Float64Array[], rails?: readonly [number, number]): Usual {
  const looks = windows
    .map(present)
    .filter((samples) => samples.length > 1)
    .map((samples) => ({ samples, all: momentsOf(samples), points: pointsOf(samples) }));
  const moving = looks.filter(({ all }) => all.high > all.low);
  const middle = (values: number[]) => Math.sqrt(quantile(values, 0.5)) || 0;
  return {
    clipping: new Clipping(
      looks.map(({ samples, all }) => ({ samples, moments: all })),
      rails,
    ),
    activity: middle(moving.map(({ points }) => momentsOf(withoutTrend(points)).power)),
    step: middle(moving.map(({ points }) => momentsOf(points).stepPower)),
    coarse: 2 * moving.filter(({ samples, all }) => hasFewCodes(samples, all, rails)).length > moving.length,
  };
}

export class SignalCheck {
  constructor(
    private readonly needs: Needs,
    private readonly rateHz: number,
    private readonly usual: Usual,
    private readonly rails?: readonly [number, number],
  ) {}

  /** The fewest samples of one value that make a line flat. */
  get leastStill(): number {
    return Math.max(8, (this.needs.rests ? 0.75 : 0.5) * this.needs.windowS * this.rateHz);
  }

  /** The faults of one window, by sample. A still line at its edge may be too short yet. Missing samples are no fault. */
  judge(window: Float64Array): Finding[] {
    const { needs } = this;
    let samples = window;
    let moments = momentsOf(samples);
    if (!Number.isFinite(moments.power)) {
      samples = present(window);
      moments = momentsOf(samples);
    }
    const fullLength = needs.windowS * this.rateHz;
    const found = moments.longestRun > 2 ? this.plateausIn(window, moments) : [];
    let taken = 0;
    for (const { from, to } of found) taken += to - from;
    if (moments.high === moments.low || samples.length - taken < 0.5 * fullLength) return found;
    const fault = this.faultOf(samples, moments);
    return fault ? [...found, { from: 0, to: window.length, fault }] : found;
  }

  private heeds(fault: Fault): boolean {
    return this.needs.faults.includes(fault);
  }

  private plateausIn(window: Float64Array, moments: Moments): Finding[] {
    const clipped = this.heeds("clipped") ? this.usual.clipping.runsIn({ samples: window, moments }) : [];
    const least = this.leastStill;
    const still = this.heeds("flat") && 2 * moments.longestRun >= least ? stillRuns(window, least / 2) : [];
    const flat = still.filter(
      ({ from, to }) =>
        (to - from >= least || from === 0 || to === window.length) && !clipped.some((run) => run.from === from),
    );
    return [
      ...clipped.map((run) => ({ ...run, fault: "clipped" as const })),
      ...flat.map((run) => ({ ...run, fault: "flat" as const })),
    ];
  }

  private faultOf(samples: Float64Array, moments: Moments): Fault | undefined {
    const { needs, usual, rateHz } = this;
    const long = samples.length >= FEWEST_POINTS;
    const faint = needs.rests ? 0 : FAINT;
    const isFaint = Math.sqrt(moments.power) < faint * usual.activity;
    if (long && !isFaint && this.heeds("hum") && this.isHum(samples, moments)) return "hum";
    const few = hasFewCodes(samples, moments, this.rails);
    if (few && usual.coarse && this.heeds("coarse")) return "coarse";
    const shape =
      long && (this.heeds("noise") || this.heeds("drift")) ? this.noiseOrDrift(samples, moments, faint) : undefined;
    if (shape === "drift" && this.heeds(shape)) return shape;
    if ((isFaint || (few && !usual.coarse && !needs.rests)) && this.heeds("flat")) return "flat";
    if (shape === "noise" && this.heeds(shape)) return shape;
    return this.heeds("fast") && needs.fastestHz && repeatsFaster(samples, rateHz, needs.fastestHz)
      ? "fast"
      : undefined;
  }

  private isHum(samples: Float64Array, moments: Moments): boolean {
    const { mostHum = 1 } = this.needs;
    const least = Math.min(mostHum, ONLY_HUM);
    const rest = withoutHum(samples, moments, this.rateHz, least);
    if (!rest) return false;
    const share = 1 - momentsOf(rest).power / moments.power;
    if (share >= mostHum || share > 1 - NEGLIGIBLE) return true;
    return share >= least && isWhite(withoutTrend(pointsOf(rest)));
  }

  private noiseOrDrift(samples: Float64Array, moments: Moments, faint: number): "noise" | "drift" | undefined {
    const points = pointsOf(samples);
    const { power, stepPower, bendPower } = points === samples ? moments : momentsOf(points);
    // White noise bends three times as much as it steps, and a trend's steps are small. Most windows end here.
    const mayBeWhite = bendPower > 2.2 * (stepPower - 0.005 * power);
    if (mayBeWhite && stepPower > power && isWhite(points)) return "noise";
    if (this.mayWander(stepPower, bendPower) && isRandomWalk(points, stepPower)) return "drift";
    const mayBeFaint = Math.sqrt(stepPower) < 4 * faint * this.usual.step || bendPower < 1e-4 * power;
    // The bends of white noise have six times its power.
    if (!mayBeFaint && !(mayBeWhite && this.isQuiet(bendPower / 8, power))) return undefined;
    const rest = withoutTrend(points);
    const restPower = momentsOf(rest).power;
    if (Math.sqrt(restPower) < faint * this.usual.activity || restPower < 1e-5 * power) return "drift";
    return this.isQuiet(restPower, power) && isWhite(rest) ? "drift" : undefined;
  }

  /** A random walk bends about twice as much as it steps, and more with noise on it. */
  private mayWander(stepPower: number, bendPower: number): boolean {
    const { needs, usual } = this;
    if (needs.rests || bendPower < 1.2 * stepPower) return false;
    const step = Math.sqrt(stepPower) / usual.step;
    return step < WANDER.noisy || (bendPower < 2.7 * stepPower && step < WANDER.plain);
  }

  /** Of what lies on a trend. A burst of muscle on a movement is louder than usual, and no loose electrode. */
  private isQuiet(restPower: number, power: number): boolean {
    const most = (restPower < 0.05 * power ? 1.5 : 0.5) * this.usual.activity;
    return restPower < 0.5 * power && Math.sqrt(restPower) < most;
  }
}
