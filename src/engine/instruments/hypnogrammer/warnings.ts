import { rounded } from "../../dsp/statistics.ts";
import type { SignalInfo } from "../../formats/recording.ts";
import { isOtherOrgan } from "../../labels.ts";
import type { Notice } from "../../notice.ts";
import type { Boundaries } from "./boundaries.ts";
import { doubtNotice, isKnown, type Reference } from "./calibration.ts";
import { holdsCorner } from "./conditioning.ts";
import type { Measurement } from "./counters.ts";
import { isInBed } from "./hypnogram.ts";
import type { HypnoSettings } from "./settings.ts";
import { say } from "./text/index.ts";

const FULL_BAND_RATE_HZ = 90;
/** A few lost epochs are part of any night, and show as `?` without a warning. */
const NOTABLE_LOSS = 0.05;

/** What the user should know before trusting a night's result. */
export function warningsAbout(
  night: readonly Measurement[],
  { label, rateHz }: SignalInfo,
  reference: Reference,
  { wakingHz }: Boundaries,
  settings: HypnoSettings,
): Notice[] {
  if (night.length === 0) return [say("night.short", { epoch: settings.epoch })];
  const usable = night.filter((epoch) => !epoch.fault);
  const offset = settings.input === "tape" && night.filter((e) => e.fault === "no-crossings").length > night.length / 2;
  if (offset || usable.length === 0) return [say(offset ? "night.offset" : "night.unusable")];
  if (!usable.some((epoch) => isInBed(epoch, settings))) return [say("night.noLights")];

  const [rate, corner, unusable] = [rounded(rateHz, 2), settings["low-pass"], night.length - usable.length];
  const replaced = isKnown(reference) && Math.abs(wakingHz / reference.hz - 1) > 0.02;
  return [
    isOtherOrgan(label) && say("channel.notEeg", { label }),
    rateHz < FULL_BAND_RATE_HZ && say("rate.low", { rate }),
    settings.input === "scalp" && !holdsCorner(corner, rateHz) && say("corner.inert", { corner, rate }),
    unusable > NOTABLE_LOSS * night.length && say("night.someUnusable", { unusable, total: night.length }),
    !isKnown(reference) && say("reference.unfinished"),
    doubtNotice(reference),
    replaced && say("reference.replaced", { hz: rounded(reference.hz, 1), used: rounded(wakingHz, 1) }),
  ].filter((notice) => !!notice);
}
