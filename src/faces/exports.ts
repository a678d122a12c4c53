// The exports that every instrument has, and what they are all made with. Each takes its numbers and its label from one
// run or one frame.

import { aboutRun, DISCLAIMER, type Table, tableToCsv } from "../engine/export/csv.ts";
import { writeEdf } from "../engine/formats/edf/write.ts";
import type { RecordingEvent } from "../engine/formats/recording.ts";
import type { Kinds } from "../engine/instrument.ts";
import { UserError } from "../engine/notice.ts";
import { expertOf, type Run } from "../engine/run/runner.ts";
import type { Settings } from "../engine/settings.ts";
import type { Sheet } from "../scopes/sheet.ts";
import { printSheet, sheetToPng, sheetToSvg } from "../scopes/sheet-export.ts";
import type { PanelState, Rig } from "../state/rig/rig.ts";
import { say } from "../state/text/index.ts";
import { textOf } from "../text/catalogue.ts";
import type { Export, Panel } from "./define-panel.ts";
import { words } from "./text/index.ts";

const t = textOf(words);

/** Saves a table, with what it is of in further columns. */
export function saveTable(rig: Pick<Rig, "save">, name: string, table: Table, about: Settings): void {
  // The byte-order mark makes Excel read µ and × as UTF-8.
  rig.save(`${name}.csv`, `\uFEFF${tableToCsv(table, about)}`, "text/csv");
}

export function aboutOf({ instrument, services }: Pick<Rig, "instrument" | "services">, run: Run): Settings {
  const { key, signal, sync, stretch } = run;
  return {
    ...aboutRun(instrument, signal, key.settings, sync),
    source: services.recordings.sourceOf(key.recording),
    stretch_from_s: stretch.fromS,
    stretch_to_s: stretch.toS,
  };
}

/** An EDF header has no room for a demo's title, so a note only begins by saying that it is one. */
const marked = ({ plugged }: Pick<Rig, "plugged">, note: string) =>
  plugged?.recording.isDemo ? `Synthetic. ${note}` : note;

/** Makers of a rig's exports from its whole-recording run. */
export function runExports<K extends Kinds, S extends PanelState>(rig: Rig<K, S>) {
  return {
    table: (title: string, name: string, make: (result: K["result"]) => Table): Export => ({
      title,
      async save() {
        const run = await rig.currentRun();
        saveTable(rig, name, make(run.result), aboutOf(rig, run));
      },
    }),
    annotations: (
      title: string,
      name: string,
      note: string,
      make: (result: K["result"]) => RecordingEvent[],
    ): Export => ({
      title,
      async save() {
        const { result } = await rig.currentRun();
        rig.save(`${name}.edf`, writeEdf({ signals: [], events: make(result), note: marked(rig, note) }));
      },
    }),
  };
}

async function saveSignal(rig: Rig, format: "edf" | "csv"): Promise<void> {
  const { messages, worker } = rig.services;
  const blob = await messages.task(say("export.writing"), async (task) => {
    await rig.plugging.settled();
    const { plugged, ready } = rig.plugging.store.getState();
    if (!plugged || !ready) throw new UserError(say("worker.interrupted"));
    const { recording, connection } = plugged;
    const note = marked(rig, format === "edf" ? t("export.edfNote") : DISCLAIMER);
    const { events } = expertOf(
      format === "edf" ? await recording.events(task) : [],
      recording.marks.getState().expert,
    );
    return worker.call((session, job) => session.exportSignal(job, connection, { format, events, note }), task);
  });
  rig.save(`signal.${format}`, blob, blob.type);
}

/** All of a rig's exports as it stands now. `title` is the instrument's name. Off the panel there is no sheet, and the result is the run's. */
export function exportsOf(panel: Panel, rig: Rig, title: string, onPanel = true): Export[] {
  const withSheet = (use: (sheet: Sheet) => void | Promise<void>) => async () => {
    const drawn = await panel.sheet(rig);
    if (!drawn) throw new UserError(say("export.blankSheet"));
    // Away from the page, a sheet must say what drew it, and from what.
    const footer = [title, rig.services.recordings.sourceOf(drawn.recording), drawn.sheet.footer];
    await use({ ...drawn.sheet, footer: footer.filter(Boolean).join(" · ") });
  };
  const table = runExports(rig).table(t("export.table"), "result", (result) => rig.instrument.table(result));
  const sheets = [
    { title: t("export.svg"), save: withSheet((sheet) => rig.save("plot.svg", sheetToSvg(sheet), "image/svg+xml")) },
    {
      title: t("export.png"),
      save: withSheet(async (sheet) => rig.save("plot.png", await sheetToPng(sheet), "image/png")),
    },
    { title: t("export.print"), save: withSheet(printSheet) },
  ];
  return [
    { ...table, save: () => (onPanel && panel.saveResult?.(rig)) || table.save() },
    ...panel.exports(rig),
    { title: t("export.signalEdf"), save: () => saveSignal(rig, "edf") },
    { title: t("export.signalCsv"), save: () => saveSignal(rig, "csv") },
    ...(onPanel ? sheets : []),
  ];
}
