import { significant } from "../../../engine/dsp/statistics.ts";
import type { HypnoFrame } from "../../../engine/instruments/hypnogrammer/frame.ts";
import type { HypnoSettings } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { SIGMA_BAND_HZ } from "../../../engine/instruments/hypnogrammer/sigma-filter.ts";
import type { Block } from "../../../faces/BlockDiagram.tsx";
import { select } from "../../../state/feed.ts";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import type { HypnoRig } from "../rig.ts";
import { stageEntry } from "../stage-axis.ts";
import { storedHypnogram } from "../stored-night.ts";
import { words } from "../text/index.ts";
import type { ProbeName } from "./probes.ts";

/** Each block's place in the diagram, what feeds it, and the probes on either side of it. */
export const WIRING = {
  input: { column: 1, row: 1, from: [], probes: ["input", "amplified"] },
  band: { column: 2, row: 1, from: ["input"], probes: ["input", "banded"] },
  high: { column: 3, row: 1, from: ["band"], probes: ["banded", "conditioned"] },
  zero: { column: 4, row: 1, from: ["high"], probes: ["crossings", "frequency"] },
  threshold: { column: 5, row: 1, from: ["zero"], probes: ["threshold", "below"] },
  rules: { column: 6, row: 1, from: ["threshold"], probes: ["below", "rules"] },
  sigma: { column: 3, row: 2, from: ["high"], probes: ["conditioned", "sigma"] },
  modulation: { column: 4, row: 2, from: ["sigma"], probes: ["envelope", "modulation"] },
  ram: { column: 5, row: 2, from: ["zero", "modulation"], probes: ["frequency", "stored"] },
  hypnogram: { column: 6, row: 2, from: ["ram"], probes: ["stored", "stages"] },
} as const satisfies Record<
  string,
  { column: number; row: number; from: readonly string[]; probes: readonly [ProbeName, ProbeName] }
>;

export type BlockId = keyof typeof WIRING;

export function blocksOf(rig: HypnoRig, settings: HypnoSettings): Block<BlockId>[] {
  const t = textOf(words);
  const fromTape = settings.input === "tape";
  const live = (text: (frame: HypnoFrame) => string | undefined) =>
    select(rig.frames, (frame) => text(frame) ?? t("none"));
  const hz = (value?: number) => (value ? t("hz", { value: formatNumber(value, 1) }) : undefined);
  const range = (low: number, high: number) =>
    t("block.range", { low: formatNumber(significant(low, 3)), high: formatNumber(high) });
  const readings = {
    input: !fromTape && t("block.gain"),
    band: !fromTape && range(1 / (2 * Math.PI * settings["time-constant"]), settings["low-pass"]),
    high: !fromTape && settings["high-pass"] === "on" && t("block.poles"),
    zero: live((frame) => hz(frame.last?.zeroCrossHz)),
    threshold: live((frame) => hz(frame.thresholdHz)),
    rules: live(({ below }) =>
      t("block.count", { below: Math.min(below, settings.required), required: settings.required }),
    ),
    sigma: range(SIGMA_BAND_HZ[0] * settings.speed, SIGMA_BAND_HZ[1] * settings.speed),
    modulation: live(({ last }) => (last?.sigma ? formatNumber(last.sigma, 2) : undefined)),
    ram: live((frame) => t("epochs", { count: frame.memory.length })),
    hypnogram: live((frame) => {
      const stage = storedHypnogram(frame, rig.settings).stages.at(-1);
      return stage && t("block.stage", { stage: t(stageEntry(stage)) });
    }),
  };
  return (Object.keys(WIRING) as BlockId[]).map((id) => ({
    ...WIRING[id],
    id,
    label: t(`block.${id}`),
    reading: readings[id] || t("block.bypassed"),
    bypassed: !readings[id],
  }));
}
