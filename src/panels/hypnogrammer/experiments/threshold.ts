import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import { isDeep } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { deepSleep, minutes } from "./measures.ts";

export const threshold: Experiment<HypnoKinds> = {
  id: "threshold",
  signal: "night",
  steps: [
    {
      id: "whole",
      arrange: { view: "thenAndNow", transport: "pause" },
      control: "transport-whole",
      press: true,
      until: ({ tempo, result }) => tempo === "whole" && result !== undefined,
      measure: deepSleep,
    },
    {
      id: "high",
      control: "coefficient",
      set: { coefficient: 0.8 },
      until: ({ settings, result }) => settings.coefficient >= 0.8 && result !== undefined,
      measure: deepSleep,
    },
    {
      id: "low",
      control: "coefficient",
      set: { coefficient: 0.45 },
      until: ({ settings, result }) => settings.coefficient <= 0.45 && result !== undefined,
      measure: deepSleep,
    },
    {
      id: "rule",
      control: "rule-2",
      set: { "rule-2": "as-printed" },
      until: ({ settings, result }) => settings["rule-2"] === "as-printed" && result !== undefined,
      measure({ result }) {
        const stages = result?.expert?.stages.filter((_, i) => result.epochs[i].delta) ?? [];
        const timeIn = (deep: boolean) =>
          minutes((result?.epoch_s ?? 0) * stages.filter((stage) => isDeep(stage) === deep).length);
        return { right: timeIn(true), wrong: timeIn(false) };
      },
    },
  ],
};
