import { significant } from "../../engine/dsp/statistics.ts";
import type { Table } from "../../engine/export/csv.ts";
import type { RecordingEvent } from "../../engine/formats/recording.ts";
import { LIBRARY } from "../../engine/instruments/m220/programs/library.ts";
import { type M220Result, rowsOf, tableOfRows } from "../../engine/instruments/m220/result.ts";
import type { Export, SheetOf } from "../../faces/define-panel.ts";
import { runExports } from "../../faces/exports.ts";
import { textOf } from "../../text/catalogue.ts";
import { sheetOfRun } from "./outputs/plots.ts";
import type { M220Rig } from "./rig.ts";
import { words } from "./text/index.ts";
import { photograph } from "./tube/camera.ts";

/** The words by which the marks are known again when the file is opened beside its recording. */
const MARK_TEXT: Partial<Record<M220Result["program"], string>> = { ecg: "Q", breath: "breath", eog: "eye movement" };

const t = textOf(words);

function statisticsTable({ statistics }: M220Result): Table {
  const columns = ["count", "mean", "sd", "min", "median", "max", "trend_per_min"] as const;
  const rows = Object.entries(statistics).map(([name, each]) => [name, ...columns.map((column) => each[column])]);
  return { columns: ["quantity", ...columns], rows };
}

const departureTable = ({ departures = [] }: M220Result): Table =>
  tableOfRows(["start_s", "duration_s", "departure"], departures);

const spectrumTable = ({ spectrum }: M220Result): Table => ({
  columns: ["frequency_hz", "density"],
  rows: spectrum.density.map((value, k) => [k * spectrum.step_hz, value]),
});

function correlationTable({ correlation: { curves } }: M220Result): Table {
  const most = curves.auto.length - 1;
  const rows = Array.from({ length: 2 * most + 1 }, (_, k) => [
    significant((k - most) * curves.step_s, 9),
    curves.auto[Math.abs(k - most)],
    curves.cross?.[k] ?? null,
  ]);
  return { columns: ["lag_s", "auto", "cross"], rows };
}

function marksOf(result: M220Result): RecordingEvent[] {
  const [{ time }, text] = [LIBRARY[result.program], MARK_TEXT[result.program]];
  return text ? rowsOf(result).map((row) => ({ onsetS: row[time] ?? 0, durationS: 0, text })) : [];
}

export async function sheetToExport(rig: M220Rig): Promise<SheetOf | undefined> {
  const { frame } = await rig.currentFrame();
  const run = await rig.currentRun();
  const sheet = sheetOfRun(run, run.key.settings, frame.plan);
  return sheet && { sheet, recording: run.key.recording };
}

export function exportsOf(rig: M220Rig): Export[] {
  const { table, annotations } = runExports(rig);
  const { program } = rig.settings;
  return [
    table(t("export.statistics"), "statistics", statisticsTable),
    ...(program === "limits" ? [table(t("export.departures"), "departures", departureTable)] : []),
    table(t("export.spectrum"), "spectrum", spectrumTable),
    table(t("export.correlation"), "correlation", correlationTable),
    ...(MARK_TEXT[program] ? [annotations(t("export.marks"), "marks", t("export.note"), marksOf)] : []),
    { title: t("export.photograph"), save: () => photograph(rig) },
  ];
}
