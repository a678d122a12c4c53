// The fixed program (§ 2): what a mode and an instruction do together, or why they make no sense.

import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import { type Kind, PAGE_WORDS, PAGES } from "./core.ts";
import type { EldaSettings } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { say } from "./text/index.ts";

export interface Program {
  readonly job: Exclude<Kind, "flywheel"> | "sum";
  readonly route: "core" | "flywheel" | "direct";
  readonly mode: EldaSettings["mode"];
  readonly external: boolean;
  /** For an external clock, its mean rate. */
  readonly clockHz: number;
  readonly bits: number;
  /** Samples in a sweep of mode b. */
  readonly sweepWords: number;
  /** The words that the result takes, and from which page. */
  readonly words: number;
  readonly page: number;
  readonly refusal?: Notice;
}

const DIRECT_BITS = 6;

export function jobOf({ instruction, mode, address }: EldaSettings, fillFirst: boolean): Program["job"] {
  if (instruction === "sum") return fillFirst ? (mode === "d" ? address : "average") : "sum";
  if (instruction === "store") return mode === "d" ? "peaks" : "samples";
  return instruction === "count" ? address : instruction === "add" ? "average" : "pulses";
}

/** With nothing on the sync input the gate of mode a stands open, and mode d needs none but for latencies. */
export const needsSync = ({ job, mode }: Program): boolean =>
  job !== "sum" && (mode === "b" || mode === "c" || job === "average" || job === "latency");

function refusalOf(program: Program, { inputs }: Setup<Survey>): Notice | undefined {
  const { job, mode, route, words, page } = program;
  if (job === "sum") return undefined;
  if (job === "pulses" && mode !== "d") return say("refused.pulse", { mode });
  if (job === "average" && mode === "d") return say("refused.add");
  if (job === "interval" && (mode === "a" || mode === "b")) return say("refused.interval", { mode });
  if (job === "latency" && mode !== "d") return say("refused.latency", { mode });
  if (route === "direct" && mode === "d") return say("refused.direct");
  const last = PAGES + 1 - words / PAGE_WORDS;
  if (route === "core" && page > last) return say("refused.fit", { words, page, last });
  if (program.external && !inputs.second) return say("refused.clock");
  return needsSync(program) && !inputs.sync ? say("refused.sync") : undefined;
}

/** With `fillFirst`, Σ(M) would find an empty core, so the mode's usual result is made for it to sum. */
export function programOf(setup: Setup<Survey>, settings: EldaSettings, fillFirst: boolean): Program {
  const { instruction, tape, mode, page, words } = settings;
  const job = jobOf(settings, fillFirst);
  const taped = (instruction === "pulse" || instruction === "store") && tape !== "off";
  const route = taped ? (tape === "flywheel" ? tape : "direct") : "core";
  // Straight to tape, the drive's own clock takes over.
  const clock = taped && typeof tape === "number" ? tape : settings.clock;
  const program: Program = {
    job,
    route,
    mode,
    external: clock === "external",
    clockHz: clock === "external" ? 1 / (setup.survey.clock?.periodS || 1) : clock,
    bits: route === "direct" ? DIRECT_BITS : settings.bits,
    sweepWords: words,
    words: job === "amplitude" ? PAGE_WORDS : words,
    page,
  };
  return { ...program, refusal: refusalOf(program, setup) };
}
