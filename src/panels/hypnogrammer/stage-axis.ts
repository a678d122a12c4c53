import type { Stage } from "../../engine/formats/stages.ts";
import { STAGE_ORDER, stageOutput } from "../../engine/instruments/hypnogrammer/converters.ts";
import { textOf } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

/** A catalogue's entry cannot have a question mark in its name. */
export const stageEntry = (stage: Stage) => `stage.${stage === "?" ? "unscored" : stage}` as const;

/** The y axis of a strip chart that shows a hypnogram. */
export function stageAxis() {
  const t = textOf(words);
  const yTicks = STAGE_ORDER.map((stage) => ({ value: stageOutput(stage), text: t(`stage.${stage}`) }));
  return { yRange: [-0.08, 1.08] as const, yTicks };
}
