// A streaming R-wave detector. Each burst of steep slopes is a candidate. It is judged once the curve that follows it is
// known, by whether it lies on the likeliest sequence of beats through all the candidates still open.
import { CANDIDATE_DELAY_S, type Candidate, CandidateFinder, ENVELOPE_HZ } from "./r-wave-candidates.ts";
import { Evidence, insertSorted } from "./r-wave-evidence.ts";

export interface RWave {
  /** The tip of the main deflection, in seconds from the first sample pushed. */
  readonly timeS: number;
  /** 1 if that deflection is upward, −1 if downward. */
  readonly polarity: 1 | -1;
  /** From 0 to 1: how like a beat the wave is by itself, rhythm aside. */
  readonly confidence: number;
}

interface Open {
  readonly wave: Candidate;
  odds: number;
  noise: number;
  /** Whether `odds` was found with all the noise around the wave known. */
  settled: boolean;
  /** The odds against it as the T wave of a likely beat. */
  following: number;
  /** The odds of the best sequence that starts with this wave. */
  onward: number;
}

/** The noise is the envelope's lower third within this many of its samples on either side. */
const NOISE_REACH = 15;
const HISTORY = 512;
/** After this long without a beat, the level that is expected starts to halve each second. */
const PATIENCE_S = 2.5;
/** From these odds on, a wave is taken to have a T wave, whether or not it turns out to be a beat. */
const LIKELY_ODDS = 2;
const NONE: readonly RWave[] = [];

/**
 * Takes any rate from 100 Hz, either polarity and any unit, and gives the same beats however the samples are cut into
 * blocks. Missing samples (NaN) hold no beats and disturb none around them.
 */
export class RWaveDetector {
  /** No beat is reported later than this after its tip. */
  readonly delayS: number;
  private readonly finder: CandidateFinder;
  private readonly evidence = new Evidence();
  private readonly open: Open[] = [];
  private readonly envelope = new Float64Array(HISTORY);
  private readonly sorted = new Float64Array(2 * NOISE_REACH + 1);
  private ticks = 0;
  /** Positive while the beats have mostly pointed up. */
  private leaning = 0;
  private found: RWave[] = [];

  /** `lookAheadS`, up to 10, is how long it waits to see what follows a wave. Under about 1 s it errs more in noise. */
  constructor(
    rateHz: number,
    private readonly lookAheadS = 2,
  ) {
    this.delayS = lookAheadS + CANDIDATE_DELAY_S + 1 / ENVELOPE_HZ + 1 / rateHz;
    this.finder = new CandidateFinder(rateHz, {
      candidate: (wave) => this.open.push({ wave, odds: 0, noise: 0, settled: false, following: 0, onward: 0 }),
      envelope: (value) => {
        this.envelope[this.ticks++ % HISTORY] = value;
        while (this.open.length > 0 && this.open[0].wave.timeS + this.lookAheadS <= this.nowS) this.judge();
      },
    });
  }

  /** The beats that this block settles, in time order. */
  push(block: Float64Array): readonly RWave[] {
    this.finder.push(block);
    return this.handOver();
  }

  /** There are no more samples: the beats that were still open. */
  flush(): readonly RWave[] {
    this.finder.flush();
    while (this.open.length > 0) this.judge();
    return this.handOver();
  }

  private get nowS(): number {
    return (this.ticks - 1) / ENVELOPE_HZ;
  }

  private handOver(): readonly RWave[] {
    const { found } = this;
    if (found.length === 0) return NONE;
    this.found = [];
    return found;
  }

  private noiseAt(timeS: number): number {
    const { sorted } = this;
    const to = Math.min(this.ticks, Math.max(sorted.length, Math.round(timeS * ENVELOPE_HZ) + NOISE_REACH + 1));
    const from = Math.max(0, to - sorted.length);
    // Only the lowest are kept in order.
    const rank = Math.floor((to - from) / 3);
    for (let tick = from; tick < to; tick++) {
      const value = this.envelope[tick % HISTORY];
      if (tick - from <= rank || value < sorted[rank]) insertSorted(sorted, Math.min(tick - from, rank), value);
    }
    return sorted[rank];
  }

  /** The last wave of a burst of noise has quiet on one side, so what came before it counts too. */
  private noiseUpTo(wave: Candidate, around: number): number {
    return Math.max(around, this.noiseAt(wave.timeS - NOISE_REACH / ENVELOPE_HZ));
  }

  /** The height that a beat should have now. It follows the waves ahead at the start and after a long silence. */
  private expectedLevel(): number {
    let highest = 0;
    let second = 0;
    for (const { wave } of this.open) {
      second = Math.max(second, Math.min(highest, wave.height));
      highest = Math.max(highest, wave.height);
    }
    const { last, level } = this.evidence;
    if (!last || Number.isNaN(level)) return Math.max(second, 0.6 * highest);
    const silentS = this.open[0].wave.timeS - last.timeS;
    const faded = level * 0.5 ** Math.max(0, silentS - PATIENCE_S);
    return Math.max(faded, Math.min(level, highest), 0.15 * second);
  }

  /** Decides on the oldest open wave. */
  private judge(): void {
    const { open, evidence, nowS } = this;
    const [oldest] = open;
    const { wave } = oldest;
    const noise = oldest.settled ? oldest.noise : this.noiseAt(wave.timeS);
    if (evidence.hasDrowned(noise)) evidence.forgetDrowned(this.noiseUpTo(wave, noise));
    const level = this.expectedLevel();
    const { last } = evidence;
    oldest.odds = evidence.ofWave(wave, level, noise);
    const odds = oldest.odds + oldest.following;
    for (let i = 1; odds > LIKELY_ODDS && i < open.length; i++) {
      open[i].following = Math.min(open[i].following, evidence.ofFollowing(wave, open[i].wave));
    }
    let without = last ? evidence.ofSilence(nowS - last.timeS) : 0;
    let withIt = -Infinity;
    for (let i = open.length - 1; i >= 0; i--) {
      const each = open[i];
      if (!each.settled && i > 0) {
        each.noise = this.noiseAt(each.wave.timeS);
        each.odds = evidence.ofWave(each.wave, level, each.noise);
      }
      each.settled = each.wave.timeS + NOISE_REACH / ENVELOPE_HZ < nowS;
      let best = evidence.ofSilence(nowS - each.wave.timeS);
      for (let j = i + 1; j < open.length; j++) {
        // The odds of a pair are never above zero, so most need not be worked out.
        if (open[j].onward > best) best = Math.max(best, evidence.ofPair(each.wave, open[j].wave) + open[j].onward);
      }
      each.onward = each.odds + each.following + best;
      const total = each.onward + (last ? evidence.ofPair(last, each.wave) : 0);
      if (i === 0) withIt = total;
      else without = Math.max(without, total);
    }
    open.shift();
    if (!(withIt > without)) return;
    evidence.accept(wave, odds, this.noiseUpTo(wave, noise));
    // In a complex with an R and an S of like size, keep to one of them, or the intervals would jitter.
    const balance = (wave.up - wave.down) / (Math.abs(wave.up) + Math.abs(wave.down) || 1);
    const upward = balance + 0.25 * Math.sign(this.leaning) >= 0;
    this.leaning = 0.9 * this.leaning + (upward ? 1 : -1);
    const confidence = 1 / (1 + Math.exp(-odds));
    this.found.push({ timeS: upward ? wave.upS : wave.downS, polarity: upward ? 1 : -1, confidence });
  }
}
