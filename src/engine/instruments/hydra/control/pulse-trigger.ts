// Section 2: triggering "by the signal being analyzed". A pressure or a cerebral flow never crosses zero, so our
// level follows each pulse. How pulses are told from lesser waves and from noise is ours.

import { ExtremeTrigger } from "./extreme-trigger.ts";
import { Likeness } from "./likeness.ts";
import { Recent } from "./recent.ts";
import { Upstrokes, type Wave } from "./upstrokes.ts";

/** A pulse's size from foot to peak and as a wave's rise, and the noise on the last few as a share of their swing. */
export interface Figures {
  readonly height: number;
  readonly rise: number;
  readonly roughness: number;
}

/** What is known of the pulses before the first one. */
export interface Expectation extends Figures {
  readonly cycleS: number;
  /** −1 where they point down, as in flow away from the probe. */
  readonly polarity: 1 | -1;
}

/** Times count from the first sample. */
export interface Pulse extends Figures {
  /** When the upstroke crossed the level halfway from foot to peak. */
  readonly crossingS: number;
  /** A wave was passed over just halfway through the cycle before, where a weak beat of an even rhythm would lie. */
  readonly halved: boolean;
}

/** A wave is taken for a pulse, or passed over by the first rule that it fails. */
export const RULES = ["taken", "soon", "weak", "noise", "after", "before", "slow", "faint", "gap"] as const;
export type Rule = (typeof RULES)[number];

export interface PulseListener {
  pulse(pulse: Pulse): void;
  /** When the curve had dropped far enough for an extreme detector to know that a pulse's peak was past. */
  extreme?(timeS: number): void;
  /** Each wave, with the rule that decided it, and that rule's figure and limit. */
  judged?(timeS: number, rule: Rule, value: number, limit: number, pulse?: Pulse): void;
  /** The last missing sample of each tick that has any. */
  missing?(timeS: number): void;
}

/** The shares of the usual pulse that make a turn of the curve, a pulse, and a pulse beside a gap. */
export const TURN = 0.15;
const WEAKEST = 0.25;
const WHOLE = 0.75;
/** In noise that share is this many times the roughness, and more before the beat is due, up to a limit. */
const OVER_NOISE = { due: 0.5, atOnce: 2, most: 0.7 };
const REFRACTORY_S = 0.19;
/** The dicrotic wave rises within this time of the upstroke, or within this share of a slow cycle. */
const DICROTIC_S = 0.42;
const DICROTIC_SHARE = 0.4;
/** That near to another wave, a beat has this share of its rise: more within the early part of the cycle. */
const NEAR = 0.55;
const EARLY = 0.85;
const EARLY_PART = 0.6;
/** The recovery from reverse flow comes within this time of the upstroke. */
const REVERSAL_S = 0.5;
/** After this long without a pulse, the size expected halves each second, down to a share of the recording's. */
const PATIENCE_S = 2.1;
const LEAST = 0.12;
/** A pulse must be this many times the noise from sample to sample. */
const CLEAR = 3;
/** Waves are judged this often. */
const TICK_S = 0.05;

export class PulseTrigger {
  private readonly upstrokes: Upstrokes;
  private readonly likeness: Likeness;
  private readonly extremes: ExtremeTrigger;
  /** A wave is judged once those that could outweigh it are known. */
  private readonly lookAhead: number;
  private readonly tick: number;
  private readonly fade: number;
  private readonly rises = new Recent(7, 0.6);
  /** Below the median: missed beats must not pass for a slow rhythm, in which more would be missed. */
  private readonly cyclesS = new Recent(7, 0.3);
  private readonly roughnesses = new Recent(15, 0.5);
  private usual: number;
  private cycleS: number;
  private roughness: number;
  private last: Wave = { at: -Infinity, rise: 0 };
  /** The last wave since then that gave way to a stronger one. */
  private passed: Wave | undefined;

  constructor(
    private readonly rateHz: number,
    private readonly expected: Expectation,
    private readonly listener: PulseListener,
  ) {
    this.upstrokes = new Upstrokes(rateHz, expected.polarity, expected.cycleS);
    this.likeness = new Likeness(this.upstrokes, rateHz);
    this.extremes = new ExtremeTrigger(this.upstrokes, (timeS) => listener.extreme?.(timeS));
    this.lookAhead = Math.ceil(DICROTIC_S * rateHz) + this.upstrokes.moment;
    this.tick = Math.ceil(TICK_S * rateHz);
    this.fade = 0.5 ** (this.tick / rateHz);
    [this.usual, this.cycleS, this.roughness] = [expected.rise, expected.cycleS, expected.roughness];
  }

  push(block: Float64Array): void {
    const { upstrokes, extremes, lookAhead, tick, rateHz, expected } = this;
    const { waves } = upstrokes;
    for (let from = 0; from < block.length; ) {
      const due = from + tick - ((upstrokes.now + 1) % tick);
      upstrokes.take(block, from, Math.min(due, block.length), TURN * this.usual);
      if (due > block.length) return;
      from = due;
      if (upstrokes.missingAt > Math.max(0, upstrokes.now - tick))
        this.listener.missing?.(upstrokes.missingAt / rateHz);
      const judged = upstrokes.now - lookAhead;
      if (judged - Math.max(0, this.last.at) > PATIENCE_S * rateHz) {
        this.usual = Math.max(this.usual * this.fade, Math.min(this.usual, LEAST * expected.rise));
      }
      while (waves.length > 0 && waves[0].at <= judged) this.judge(waves.splice(0, 1)[0]);
      extremes.follow();
    }
  }

  /** Judges the last waves, as it would before a gap. */
  end(): void {
    this.push(new Float64Array(2 * this.lookAhead).fill(Number.NaN));
  }

  /** The share of another wave's rise under which a wave is only its companion. NaN if they are too far apart. */
  private shareAt(apartS: number): number {
    if (apartS > Math.max(DICROTIC_S, DICROTIC_SHARE * this.cycleS)) return Number.NaN;
    return apartS < REFRACTORY_S ? 1 : apartS < EARLY_PART * this.cycleS ? EARLY : NEAR;
  }

  private passOver({ at }: Wave, rule: Rule, value = 0, limit = 0): void {
    this.listener.judged?.(this.upstrokes.timeOf(at), rule, value, limit);
  }

  /** Whether a wave is only the companion of a stronger one, in which case it is passed over. */
  private yields(wave: Wave, rise: number, other: Wave | undefined, sway: number): boolean {
    if (!other) return false;
    const share = this.shareAt(Math.abs(other.at - wave.at) / this.rateHz);
    if (!(rise < (other.rise - sway) * share)) return false;
    this.passOver(wave, other === this.last ? "after" : "before", rise / (other.rise - sway), share);
    return true;
  }

  private judge(wave: Wave): void {
    const { upstrokes, rateHz, last, cycleS } = this;
    const sinceS = (wave.at - last.at) / rateHz;
    if (sinceS < REFRACTORY_S) {
      this.passOver(wave, "soon", sinceS, REFRACTORY_S);
      return;
    }
    const climb = upstrokes.swayAt(wave.at, Math.ceil(Math.min(DICROTIC_S, cycleS / 2) * rateHz));
    // A fall may as well be the run-off of the last pulse, so only half of it is put down to the baseline.
    const sway = Math.max(climb, climb / 2);
    const rise = wave.rise - sway;
    const { due, atOnce, most } = OVER_NOISE;
    const noise = this.roughness * (atOnce + (due - atOnce) * Math.min(1, sinceS / cycleS));
    const least = Math.max(WEAKEST, Math.min(most, noise));
    if (!(rise > this.usual * least)) {
      this.passOver(wave, least > WEAKEST ? "noise" : "weak", rise / this.usual, least);
      return;
    }
    // The recovery from reverse flow is no part of the wave that follows it.
    const recovery = sinceS < REVERSAL_S ? Math.max(0, upstrokes.levelBefore(last) - upstrokes.levelBefore(wave)) : 0;
    if (this.yields(wave, rise - recovery, last, sway)) {
      this.passed = { at: wave.at, rise: rise - recovery };
      return;
    }
    for (const later of upstrokes.waves) if (this.yields(wave, rise, later, sway)) return;
    if (!this.yields(wave, rise, upstrokes.open, sway)) this.take(wave, rise, sinceS, least);
  }

  /** `rise` is the wave's own, without the baseline's part, and `least` the share of the usual one that it needed. */
  private take(wave: Wave, rise: number, sinceS: number, least: number): void {
    const { upstrokes, rateHz, usual, last, passed, expected } = this;
    const upstroke = upstrokes.upstrokeOf(wave, wave.rise - rise / 2);
    if (!upstroke || upstroke.height < CLEAR * upstrokes.noise) {
      this.passOver(wave, upstroke ? "faint" : "slow", upstroke && upstroke.height / upstrokes.noise, CLEAR);
      return;
    }
    const { crossing, height } = upstroke;
    const usualHeight = (expected.height * usual) / expected.rise;
    // Beside a gap it may be part of an upstroke, or the dicrotic wave of a pulse that is missing.
    if (upstrokes.missingAt > wave.at - DICROTIC_S * rateHz && height < WHOLE * usualHeight) {
      this.passOver(wave, "gap", height / usualHeight, WHOLE);
      return;
    }
    if (sinceS > PATIENCE_S) this.rises.restart(usual);
    else this.cycleS = this.cyclesS.add(sinceS);
    this.usual = this.rises.add(rise);
    const roughness = this.likeness.roughnessAt(crossing);
    if (roughness >= 0) this.roughness = this.roughnesses.add(roughness);
    const halved =
      passed !== undefined &&
      passed.rise > WEAKEST * last.rise &&
      Math.abs((passed.at - last.at) / (wave.at - last.at) - 0.5) < 0.025;
    [this.last, this.passed] = [wave, undefined];
    const pulse = { crossingS: upstrokes.timeOf(crossing), height, rise, roughness: this.roughness, halved };
    this.listener.pulse(pulse);
    this.listener.judged?.(upstrokes.timeOf(wave.at), "taken", rise / usual, least, pulse);
    this.extremes.start(upstroke, TURN * usualHeight, this.cycleS * rateHz);
  }
}
