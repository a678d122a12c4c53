// One-touch set-ups. Each starts on a free page, so that it erases nothing.

import type { SignalInfo } from "../../engine/formats/recording.ts";
import { overlap, PAGE_WORDS } from "../../engine/instruments/elda/core.ts";
import { type EldaSettings, SETTINGS } from "../../engine/instruments/elda/settings.ts";
import { start } from "./operating.ts";
import type { EldaRig } from "./rig.ts";

export type SetUp = "average" | "amplitude" | "interval" | "latency";

/** A recording this fast is taken to hold nerve spikes. */
const SPIKE_RATE_HZ = 5000;
/** One side swings a quarter further than the other. */
const CLEAR_LEAN = 1 / 9;

/** A sound file holds spikes or speech, and the low-pass that an EEG's average has left behind would remove them. */
export function adapt({ unit, rateHz }: SignalInfo, settings: EldaSettings): Partial<EldaSettings> {
  const isMuffled = unit === "FS" && rateHz >= SPIKE_RATE_HZ && settings["low-pass"] === 100;
  return { sweeps: "all", ...(isMuffled && { "low-pass": 3000 }) };
}

/** The chosen page if it has room, else the first that has. */
export function freePage(
  rig: EldaRig,
  words = PAGE_WORDS,
  frame = rig.frames.latest,
): EldaSettings["page"] | undefined {
  const entries = frame?.core.entries.filter(({ kind }) => kind !== "flywheel") ?? [];
  const pages = SETTINGS.page.options.slice(0, SETTINGS.page.options.length + 1 - words / PAGE_WORDS);
  const free = pages.filter((page) => !entries.some((entry) => overlap(entry, { page, words })));
  return free.find((page) => page === rig.settings.page) ?? free[0];
}

function settingsFor(rig: EldaRig, setUp: SetUp): Partial<EldaSettings> {
  const { plugged } = rig;
  const fast = (plugged?.signal.rateHz ?? 0) >= SPIKE_RATE_HZ;
  const pulsed = rig.settings.mode === "d";
  const steady = { lower: "auto", upper: 5 } as const;
  if (setUp === "average") {
    const sweeps = rig.isWhole ? "all" : "128";
    return { ...steady, instruction: "add", mode: "b", clock: 300, "high-pass": 1, "low-pass": 100, sweeps };
  }
  const count = { instruction: "count", address: setUp } as const;
  if (setUp === "amplitude") {
    return pulsed
      ? count
      : { ...count, ...steady, mode: plugged?.selection.sync ? "c" : "a", clock: fast ? 10_000 : 300 };
  }
  // A threshold, a polarity and filters that the user has set for these pulses stay.
  const spikes = fast && ({ "high-pass": 100, "low-pass": 3000 } as const);
  const clock = setUp === "latency" || !fast ? 300 : 1000;
  const corner = SETTINGS["high-pass"].options.indexOf((spikes || rig.settings)["high-pass"]);
  // Spikes recorded from outside a cell usually point down, and other pulses up. Only a clear lean overrules that.
  const lean = rig.frames.latest?.leans[corner] ?? 0;
  const polarity = lean < (fast ? CLEAR_LEAN : -CLEAR_LEAN) ? "negative" : "positive";
  return { ...count, ...(!pulsed && { ...steady, ...spikes, polarity }), mode: "d", clock };
}

export function applySetUp(rig: EldaRig, setUp: SetUp): void {
  rig.change({
    ...settingsFor(rig, setUp),
    words: 128,
    tape: "off",
    display: "page",
    cursor: "auto",
    page: freePage(rig),
  });
  start(rig);
}
