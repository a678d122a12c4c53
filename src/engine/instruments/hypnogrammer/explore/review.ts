// A night laid out for checking, epoch by epoch.

import type { Disagreement, DisagreementKind, Mark } from "../../../explore/review.ts";
import type { Stage } from "../../../formats/stages.ts";
import type { Explored, Reviewed } from "../../../instrument.ts";
import { AnalogBoard } from "../analog-board.ts";
import { isInBed } from "../boundaries.ts";
import { STAGE_ORDER } from "../converters.ts";
import { DeltaProgram } from "../delta-program.ts";
import type { HypnoKinds } from "../kinds.ts";
import type { HypnoResult } from "../result.ts";
import { FIVE_STAGES, type FiveStage, merged } from "../sleep-figures.ts";
import { whyLamp, whyStaged, whyUnusable } from "./reasons.ts";
import { say } from "./text/index.ts";

const LEVELS: readonly Stage[] = STAGE_ORDER.toReversed();
const levelOf = (stage: Stage) => (stage === "?" ? Number.NaN : LEVELS.indexOf(stage));
const nameOf = (stage: FiveStage) => (stage === "3" ? "3+4" : stage);
const cellId = (expert: FiveStage, machine: FiveStage) => `${expert}-as-${machine}`;

const UNUSABLE: DisagreementKind = { id: "unusable", label: say("kind.unusable") };
const KINDS: readonly DisagreementKind[] = [
  ...FIVE_STAGES.flatMap((theirs, row) =>
    FIVE_STAGES.map((ours, column) => ({
      id: cellId(theirs, ours),
      label: say("what.stage", { ours: nameOf(ours), theirs: nameOf(theirs) }),
      cell: [row, column] as const,
    })).filter((_, column) => column !== row),
  ),
  { id: "lamp-false", label: say("kind.lamp-false") },
  { id: "lamp-missed", label: say("kind.lamp-missed") },
  UNUSABLE,
];

function disagreementsOf({ result, settings }: Reviewed<HypnoKinds>): Disagreement[] {
  const { epochs, epoch_s: lengthS, expert, boundaries } = result;
  // The result has the epochs' frequencies as they were counted, so the lamp's program can be taken through them again.
  const program = new DeltaProgram(settings);
  const all: Disagreement[] = [];
  for (const [i, epoch] of epochs.entries()) {
    const { start_s: startS, zero_cross_hz, sigma, fault, stage, delta } = epoch;
    const [zeroCrossHz, modulation] = [zero_cross_hz ?? Number.NaN, sigma ?? Number.NaN];
    const reading = program.read({ startS, lengthS, zeroCrossHz, sigma: modulation, fault: fault ?? undefined });
    if (!isInBed(reading, settings)) continue;
    const when = { fromS: startS, toS: startS + lengthS };
    if (fault) all.push({ ...when, kind: UNUSABLE.id, what: UNUSABLE.label, ...whyUnusable(fault) });
    const scored = expert?.stages[i] ?? "?";
    const [theirs, ours] = [merged(scored), merged(stage)];
    if (theirs === "?" || ours === "?") continue;
    if (theirs !== ours) {
      const what = say("what.stage", { ours: stage, theirs: scored });
      all.push({ ...when, kind: cellId(theirs, ours), what, ...whyStaged(epoch, theirs, boundaries) });
    }
    if (delta !== (theirs === "3")) {
      const kind = delta ? "lamp-false" : "lamp-missed";
      all.push({ ...when, kind, what: say(`what.${kind}`, { theirs: scored }), ...whyLamp(epoch, program, settings) });
    }
  }
  return all;
}

function marksOf({ epochs, epoch_s }: HypnoResult, texts: readonly string[]): Mark[] {
  return texts.map((text, i) => ({ timeS: epochs[i].start_s, toS: epochs[i].start_s + epoch_s, text }));
}

export const explored: Explored<HypnoKinds> = {
  outset: () => ({
    knobs: ["coefficient", "required", "allowed", "wake-line", "reference"],
    figures: ["lamp_kappa", "deep_min", "lamp_min", "kappa", "sleep_min"],
    vary: ["coefficient", "required"],
  }),

  review(run) {
    const { result, stretch } = run;
    const { epochs, expert } = result;
    const ours = epochs.map(({ stage, delta }) => (delta ? `${stage}Δ` : stage));
    return {
      timeline: {
        kind: "steps",
        levels: LEVELS,
        startS: epochs.at(0)?.start_s ?? stretch.fromS,
        epochS: result.epoch_s,
        machine: epochs.map(({ stage }) => levelOf(stage)),
        expert: expert?.stages.map(levelOf),
      },
      paper: { kind: "sleep" },
      marks: { machine: marksOf(result, ours), expert: marksOf(result, expert?.stages ?? []) },
      disagreements: disagreementsOf(run),
      kinds: expert ? KINDS : [UNUSABLE],
      matrix: expert && { labels: FIVE_STAGES.map(nameOf), counts: expert.confusion },
    };
  },

  changes({ epochs, epoch_s }, pinned) {
    const [total, before] = [epochs.length, pinned.epochs.length];
    const inStep = epoch_s === pinned.epoch_s && total === before && epochs[0]?.start_s === pinned.epochs[0]?.start_s;
    if (!inStep) return say("changes.other", { total, before });
    const stages = epochs.filter(({ stage }, i) => stage !== pinned.epochs[i].stage).length;
    const lamps = epochs.filter(({ delta }, i) => delta !== pinned.epochs[i].delta).length;
    return say("changes.epochs", { stages, lamps, total });
  },

  /** The signal whose crossings are counted. */
  conditioned(samples, { inputs }, settings) {
    const conditioned: number[] = [];
    const board = new AnalogBoard(inputs.signal.rateHz, settings, (taps) => conditioned.push(...taps.conditioned));
    board.push(samples);
    board.end();
    return { samples: Float64Array.from(conditioned), rateHz: board.rateHz, offsetS: 0 };
  },
};
