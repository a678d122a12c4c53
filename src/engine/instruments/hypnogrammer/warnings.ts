// What the user should know before trusting a night's result.

import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import { isOtherOrgan } from "../../labels.ts";
import type { Notice } from "../../notice.ts";
import type { Unusable } from "../../run/flaws.ts";
import { doubtNotice, isKnown, PLAUSIBLE_HZ, type Reference } from "./calibration.ts";
import { holdsCorner } from "./conditioning.ts";
import { type Measurement, NEEDS } from "./counters.ts";
import type { Hypnogram } from "./hypnogram.ts";
import { type HypnoSettings, SETTINGS } from "./settings.ts";
import { say } from "./text/index.ts";

const FULL_BAND_RATE_HZ = 90;
/** A few lost epochs are part of any night, and show as `?`. From these shares on, their cause and their count are said. */
const NOTABLE_LOSS = { cause: 0.005, count: 0.05 };
/** Waking frequencies closer than this share give the same night. */
const NOTABLE_CHANGE = 0.02;

const differ = (aHz: number, bHz: number) => !(Math.abs(aHz / bHz - 1) <= NOTABLE_CHANGE);

/** A waking frequency that would serve the lamp better than the one it has, or NaN. */
export function betterReference(reference: Reference, { anchor, fitting }: Hypnogram, settings: HypnoSettings): number {
  const { step } = SETTINGS.reference;
  const hz = rounded(step * Math.round(fitting.hz / step), 2);
  if (!(hz <= PLAUSIBLE_HZ[1])) return Number.NaN;
  if (!isKnown(reference)) return hz;
  // The user's own choice stands unless it is in doubt, and in mere wake it only matters that the lamp stays dark.
  const questioned = anchor.basis !== "reference" || reference.doubt;
  const harmless = fitting.basis === "wake" && !reference.doubt && settings.guard * reference.hz < hz;
  return questioned && !harmless && differ(hz, reference.hz) ? hz : Number.NaN;
}

export function calibrationWarnings(reference: Reference, hypnogram: Hypnogram, settings: HypnoSettings): Notice[] {
  const { anchor } = hypnogram;
  const better = betterReference(reference, hypnogram, settings);
  const figures = { hz: rounded(reference.hz, 1), used: rounded(anchor.hz, 1) };
  const replaced = isKnown(reference) && differ(anchor.hz, reference.hz);
  // It is said only where the reference would have given sleep.
  const awake = anchor.basis === "wake" && settings["wake-line"] * reference.hz > anchor.hz;
  return [
    !isKnown(reference) && say("reference.unfinished"),
    doubtNotice(reference),
    anchor.basis === "stage-2" && replaced && say("reference.replaced", figures),
    anchor.basis === "guess" && differ(anchor.hz, reference.hz) && say("reference.guessed", figures),
    awake && say("night.awake"),
    better > 0 && say("reference.better", { better }),
  ].filter((notice) => !!notice);
}

/** Of the signal check's warnings, those that matter to a night. */
export function flawWarnings(night: readonly Measurement[], unusable: readonly Unusable[], all: readonly Notice[]) {
  const notable = night.filter((epoch) => epoch.fault).length > NOTABLE_LOSS.cause * night.length;
  const harmless = NEEDS.faults.filter((fault) => !notable || !unusable.some((flaw) => flaw.fault === fault));
  return all.filter(({ key }) => !harmless.some((fault) => key.endsWith(`:${fault}`)));
}

/** Why a night has no stages at all. It is said in place of the other warnings. */
export function whyUnstaged(
  night: readonly Measurement[],
  inBed: readonly Measurement[],
  settings: HypnoSettings,
): Notice | undefined {
  if (night.length === 0) return say("night.short", { epoch: settings.epoch });
  const offset = settings.input === "tape" && night.filter((e) => e.fault === "no-crossings").length > night.length / 2;
  if (offset || night.every((epoch) => epoch.fault)) return say(offset ? "night.offset" : "night.unusable");
  return inBed.every((epoch) => epoch.fault) ? say("night.noLights") : undefined;
}

export function signalWarnings(
  night: readonly Measurement[],
  { label, rateHz }: SignalInfo,
  settings: HypnoSettings,
): Notice[] {
  const [rate, corner] = [rounded(rateHz, 2), settings["low-pass"]];
  const unusable = night.filter((epoch) => epoch.fault).length;
  return [
    isOtherOrgan(label) && say("channel.notEeg", { label }),
    rateHz < FULL_BAND_RATE_HZ && say("rate.low", { rate }),
    settings.input === "scalp" && !holdsCorner(corner, rateHz) && say("corner.inert", { corner, rate }),
    unusable > NOTABLE_LOSS.count * night.length && say("night.someUnusable", { unusable, total: night.length }),
  ].filter((notice) => !!notice);
}
