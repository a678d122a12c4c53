// What the R-wave detector remembers of recent beats, and the log-odds that this gives a candidate and an interval.
import { clamp } from "./clamp.ts";
import type { Candidate } from "./r-wave-candidates.ts";

/**
 * Weights of the evidence. Heights enter only as logarithms of ratios, so the unit does not matter. docs/ecg.md says
 * on which records they were tuned.
 */
const WEIGHTS = {
  bias: -1,
  /** The lack of plain beats lately. */
  distrust: 1.2,
  /** Height against that of recent beats. Being higher counts for nothing. */
  level: 3.3,
  /** Height against the noise around it, and the most that this can count. */
  clear: 2.6,
  clearCap: 2.15,
  /** A wave under twice the noise is what noise alone gives. */
  murky: 3.5,
  /** Likeness to an earlier beat, in shape and size. */
  alike: 2.3,
  /** Size against slope: a wide ventricular beat is large for its slopes. */
  bulk: 1.3,
  /** But a wave whose size is more than e to this power times its height is as blunt as a T wave. */
  blunt: 3,
  bluntFrom: 2.55,
  /** An interval shorter or longer than the rhythm's, and how much more that counts in a steady rhythm. */
  early: 1.15,
  late: 2.2,
  steady: 1.3,
  /** A smaller wave where the T wave of the last beat or the P wave of the next would be. */
  tWave: 2.3,
  pWave: 1.6,
  /** A wave of any size that peaks when a T wave does, and is blunter than the beat before it by more than this. */
  tallT: 9,
  blunterFrom: 0.35,
  /** Two beats closer than the heart can usually manage. */
  crowded: 4.3,
  /** How much size counts beside slope when a wave is held against its neighbour. */
  pairBulk: 0.1,
  /** A wave far larger than any beat is more likely a jolt of the electrode. */
  huge: 0.65,
};

export const REFRACTORY_S = 0.2;
const PLAIN_ODDS = 2.2;
const KEPT = 24;
const RECENT = 9;
/** A wave under this many times the noise may be noise, which is over when it has fallen by this factor. */
const DROWNED = 5;
const QUIETER = 5;

/** A beat, and the noise before it. */
interface Heard {
  readonly beat: Candidate;
  readonly noise: number;
}

const isDrowned = ({ beat, noise }: Heard, noiseNow: number) =>
  noise > QUIETER * noiseNow && beat.height < DROWNED * noise;

const sorted = new Float64Array(RECENT);

/** The value at a share of the way up a short list. */
function ranked(values: readonly number[], part: number): number {
  for (let i = 0; i < values.length; i++) insertSorted(sorted, i, values[i]);
  return values.length > 0 ? sorted[Math.floor(part * values.length)] : Number.NaN;
}

/** Puts a value among the first `count` of an ascending array. */
export function insertSorted(ascending: Float64Array, count: number, value: number): void {
  let at = count;
  for (; at > 0 && ascending[at - 1] > value; at--) ascending[at] = ascending[at - 1];
  ascending[at] = value;
}

function remember<T>(list: T[], value: T, most: number): void {
  if (list.push(value) > most) list.shift();
}

function correlation({ shape }: Candidate, { shape: other }: Candidate): number {
  let dot = 0;
  for (let k = 0; k < shape.length; k++) dot += shape[k] * other[k];
  return dot;
}

const bulkOf = (wave: Candidate) => Math.max(0, wave.up) + Math.max(0, wave.down);
const bluntnessOf = (wave: Candidate) => Math.log(bulkOf(wave) / wave.height);
const share = (value: number, none: number, full: number) => clamp((value - none) / (full - none), 0, 1);

export class Evidence {
  last: Candidate | undefined;
  /** The usual height of a beat; NaN until there is one. */
  level = Number.NaN;
  private bulk = Number.NaN;
  private intervalS = Number.NaN;
  private steadiness = 0;
  /** The share of recent beats that were plain to see. A rhythm made of noise must not call for more of itself. */
  private trust = 1;
  private recent: Heard[] = [];
  private readonly models: Candidate[] = [];
  private readonly intervalsS: number[] = [];

  accept(beat: Candidate, odds: number, noise: number): void {
    const intervalS = beat.timeS - (this.last?.timeS ?? -Infinity);
    if (intervalS < 3) {
      remember(this.intervalsS, intervalS, RECENT);
      this.intervalS = ranked(this.intervalsS, 0.5);
      const departures = this.intervalsS.map((each) => Math.abs(Math.log(each / this.intervalS)));
      this.steadiness = departures.length < 4 ? 0 : 1 / (1 + (ranked(departures, 0.6) / 0.1) ** 2);
    }

    this.trust += 0.1 * (Number(odds > PLAIN_ODDS) - this.trust);
    // The same shape, far smaller and after a long silence, means that the gain or the contact has changed.
    const shrunk = intervalS > 2.5 && beat.height < 0.3 * this.level;
    if (shrunk && this.last && correlation(this.last, beat) > 0.9) this.recent.length = 0;
    this.last = beat;
    remember(this.recent, { beat, noise }, RECENT);
    this.takeLevel();
    if (odds > 1) remember(this.models, beat, KEPT);
  }

  /** Whether any recent beat lay in a burst of noise that is over. */
  hasDrowned(noiseNow: number): boolean {
    for (const each of this.recent) if (isDrowned(each, noiseNow)) return true;
    return false;
  }

  /** Such beats say nothing about the size or the rhythm of those to come. */
  forgetDrowned(noiseNow: number): void {
    this.recent = this.recent.filter((each) => !isDrowned(each, noiseNow));
    this.takeLevel();
    if (this.recent.length > 0) return;
    this.intervalsS.length = this.steadiness = 0;
    this.intervalS = Number.NaN;
    this.trust = 1;
  }

  private takeLevel(): void {
    const beats = this.recent.map(({ beat }) => beat);
    // Below the median, so that large ectopic beats in alternation do not hide the normal ones.
    this.level = ranked(
      beats.map((each) => each.height),
      0.25,
    );
    this.bulk = ranked(beats.map(bulkOf), 0.25);
  }

  /** From 0 to 1: the second best match among the models, since one of them may itself be an artefact. */
  private likeness(wave: Candidate): number {
    let best = 0;
    let second = 0;
    for (const model of this.models) {
      const dot = correlation(model, wave);
      if (dot < 0.6) continue;
      const ratio = Math.min(wave.height / model.height, model.height / wave.height);
      const match = ((dot - 0.6) / 0.4) ** 2 * Math.min(1, 0.3 + ratio);
      second = Math.max(second, Math.min(best, match));
      best = Math.max(best, match);
    }
    return this.models.length < 2 ? 0.5 : second;
  }

  /** The odds that a wave is a beat, on its own looks. */
  ofWave(wave: Candidate, level: number, noise: number): number {
    const size = Math.log(wave.height / level);
    const clearance = Math.log(wave.height / noise);
    const likeness = this.likeness(wave);
    const bulk = Math.log((bulkOf(wave) / this.bulk) * (this.level / level)) - size;
    return (
      WEIGHTS.bias -
      WEIGHTS.distrust * (1 - this.trust) +
      WEIGHTS.level * Math.min(0, size) +
      WEIGHTS.clear * Math.min(WEIGHTS.clearCap, clearance) +
      WEIGHTS.murky * Math.min(0, clearance - 0.8) +
      WEIGHTS.alike * likeness -
      WEIGHTS.blunt * Math.max(0, bluntnessOf(wave) - WEIGHTS.bluntFrom) -
      WEIGHTS.huge * Math.max(0, size) * (1 - likeness) +
      WEIGHTS.bulk * (Math.max(-0.7, Math.min(0.7, bulk)) || 0)
    );
  }

  /** The odds against there being no beat for so long. */
  ofSilence(lengthS: number): number {
    const late = Math.log(lengthS / (1.25 * this.intervalS));
    return late > 0 ? -WEIGHTS.late * this.trust * (1 + WEIGHTS.steady * this.steadiness) * Math.min(1, 2 * late) : 0;
  }

  /** The T wave ends later in a slow rhythm, as Bazett's root has it. */
  private get tEndS(): number {
    return 0.42 * Math.sqrt(clamp(this.intervalS || 1, 0.5, 1.4));
  }

  /** The odds against a wave being a beat, because it may be the T wave of an earlier one. */
  ofFollowing(beat: Candidate, wave: Candidate): number {
    const apartS = wave.timeS - beat.timeS;
    const timely =
      share(apartS, 1.05 * this.tEndS, 0.8 * this.tEndS) * share(apartS, 0.4 * this.tEndS, 0.5 * this.tEndS);
    if (timely === 0) return 0;
    const blunter = share(bluntnessOf(wave) - bluntnessOf(beat), WEIGHTS.blunterFrom, 2 * WEIGHTS.blunterFrom);
    return -WEIGHTS.tallT * timely * (blunter || 0) * share(beat.height / wave.height, 0.25, 0.5);
  }

  /** The odds that two waves are successive beats. */
  ofPair(first: Candidate, second: Candidate): number {
    const apartS = second.timeS - first.timeS;
    if (apartS < REFRACTORY_S) return -Infinity;
    let odds = this.ofSilence(apartS);
    const early = Math.log((0.9 * this.intervalS) / apartS);
    if (early > 0) odds -= WEIGHTS.early * (1 + WEIGHTS.steady * this.steadiness) * Math.min(1, early);
    if (apartS > 0.6) return odds;
    const growth =
      Math.log(second.height / first.height) * (1 - WEIGHTS.pairBulk) +
      WEIGHTS.pairBulk * (Math.log(bulkOf(second) / bulkOf(first)) || 0);
    const within = (fullS: number, noneS: number) => share(apartS, noneS, fullS);
    const { tEndS } = this;
    if (growth < 0) odds += WEIGHTS.tWave * Math.max(-1.5, growth) * within(tEndS - 0.06, tEndS + 0.08);
    else odds -= WEIGHTS.pWave * Math.min(1.5, growth) * within(0.24, 0.36);
    const crowded = within(REFRACTORY_S, clamp(0.7 * (this.intervalS || 1), 0.22, 0.34));
    if (crowded === 0) return odds;
    // Twins are a fast rhythm, of which every other beat must not be lost.
    const twins = share(correlation(first, second), 0.85, 0.95) * share(Math.abs(growth), 0.4, 0.2);
    return odds - WEIGHTS.crowded * crowded * (1 - twins);
  }
}
