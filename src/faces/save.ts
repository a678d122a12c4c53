import type { MenuItem } from "../app/bar/Menu.tsx";
import { aboutRun, type Table, tableToCsv } from "../engine/export/csv.ts";
import { download } from "../scopes/download.ts";
import { useAnalysis } from "../state/analysis.ts";
import { useRecording } from "../state/recording.ts";
import { useSettings } from "../state/settings.ts";

export type Export = MenuItem;

/** Files are named after the instrument and never after the recording, whose name may be a patient's. */
export function save(name: string, contents: BlobPart, type = "application/octet-stream"): void {
  download(`${useSettings.getState().instrument?.name}-${name}`, new Blob([contents], { type }));
}

/** Saves a table of the present result, with the channel and the settings that gave it. */
export function saveTable(name: string, table: Table): void {
  const { instrument } = useSettings.getState();
  const { plugged } = useRecording.getState();
  if (!instrument || !plugged) return;
  const about = aboutRun(instrument, plugged.signal, useAnalysis.getState().settings);
  // The byte-order mark makes Excel read µ and × as UTF-8.
  save(`${name}.csv`, `\uFEFF${tableToCsv(table, about)}`, "text/csv");
}
