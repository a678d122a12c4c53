import { significant } from "../../engine/dsp/statistics.ts";
import { writeEdf } from "../../engine/formats/edf/write.ts";
import { LIBRARY } from "../../engine/instruments/m220/programs/library.ts";
import { type M220Result, rowsOf, tableOfRows } from "../../engine/instruments/m220/result.ts";
import { type Export, save, saveTable } from "../../faces/save.ts";
import { useResult } from "../../state/bench.ts";
import { useText } from "../../text/catalogue.ts";
import { bench } from "./bench.ts";
import { words } from "./text/index.ts";
import { photograph } from "./tube/camera.ts";

/** The words by which the marks are known again when the file is opened beside its recording. */
const MARK_TEXT: Partial<Record<M220Result["program"], string>> = { ecg: "Q", breath: "breath", eog: "eye movement" };

function saveStatistics({ statistics }: M220Result): void {
  const columns = ["count", "mean", "sd", "min", "median", "max", "trend_per_min"] as const;
  const rows = Object.entries(statistics).map(([name, each]) => [name, ...columns.map((column) => each[column])]);
  saveTable("statistics", { columns: ["quantity", ...columns], rows });
}

function saveSpectrum({ spectrum }: M220Result): void {
  saveTable("spectrum", {
    columns: ["frequency_hz", "density"],
    rows: spectrum.density.map((value, k) => [k * spectrum.step_hz, value]),
  });
}

function saveCorrelation({ correlation: { curves } }: M220Result): void {
  const most = curves.auto.length - 1;
  const rows = Array.from({ length: 2 * most + 1 }, (_, k) => [
    significant((k - most) * curves.step_s, 9),
    curves.auto[Math.abs(k - most)],
    curves.cross?.[k] ?? null,
  ]);
  saveTable("correlation", { columns: ["lag_s", "auto", "cross"], rows });
}

export function useExports(): Export[] {
  const t = useText(words);
  const result = useResult(bench);
  if (!result) return [];
  const { departures } = result;
  const text = MARK_TEXT[result.program];
  const saveMarks = (mark: string) => {
    const events = rowsOf(result).map((row) => ({
      onsetS: row[LIBRARY[result.program].time] ?? 0,
      durationS: 0,
      text: mark,
    }));
    save("marks.edf", writeEdf({ signals: [], events, note: t("export.note") }));
  };
  return [
    { title: t("export.statistics"), run: () => saveStatistics(result) },
    ...(departures
      ? [
          {
            title: t("export.departures"),
            run: () => saveTable("departures", tableOfRows(["start_s", "duration_s", "departure"], departures)),
          },
        ]
      : []),
    { title: t("export.spectrum"), run: () => saveSpectrum(result) },
    { title: t("export.correlation"), run: () => saveCorrelation(result) },
    ...(text ? [{ title: t("export.marks"), run: () => saveMarks(text) }] : []),
    { title: t("export.photograph"), run: photograph },
  ];
}
