import type { Table } from "../../export/csv.ts";
import type { HypnoResult } from "./result.ts";
import { FIVE_STAGES, type SleepSummary } from "./sleep-figures.ts";

const COLUMNS = ["start_s", "zero_cross_hz", "sigma", "stage", "delta", "rule_1", "rule_2", "fault"] as const;

export function epochTable({ epochs, expert, threshold_hz }: HypnoResult): Table {
  return {
    columns: [...COLUMNS, "threshold_hz", ...(expert ? ["expert_stage"] : [])],
    rows: epochs.map((epoch, i) => [
      ...COLUMNS.map((column) => epoch[column]),
      threshold_hz,
      ...(expert ? [expert.stages[i]] : []),
    ]),
  };
}

function flattened({ stage_s, ...figures }: SleepSummary): [string, number | null][] {
  return [
    ...Object.entries(figures),
    ...FIVE_STAGES.map((stage): [string, number] => [`stage_${stage}_s`, stage_s[stage]]),
  ];
}

/** The sleep figures of both hypnograms, then their agreement and its confusion matrix, a cell a row. */
export function figuresTable({ summary, expert, threshold_hz, reference_hz }: HypnoResult): Table {
  const theirs = expert && flattened(expert.summary);
  const agreement = expert
    ? [
        ...(
          [
            "compared",
            "agreement",
            "kappa",
            "deep_kappa",
            "lamp_kappa",
            "lamp_sensitivity",
            "lamp_specificity",
          ] as const
        ).map((name) => [name, expert[name]]),
        ...FIVE_STAGES.flatMap((row, i) =>
          FIVE_STAGES.map((column, j) => [`expert_${row}_as_${column}`, expert.confusion[i][j]]),
        ),
      ]
    : [];
  const single = [["reference_hz", reference_hz], ["threshold_hz", threshold_hz], ...agreement];
  return {
    columns: ["figure", "hypnogrammer", "expert"],
    rows: [
      ...flattened(summary).map((row, i) => [...row, theirs?.[i][1] ?? null]),
      ...single.map((row) => [...row, null]),
    ],
  };
}
