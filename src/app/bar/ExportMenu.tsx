import { type Export, save, saveTable } from "../../faces/save.ts";
import type { PanelModule } from "../../panels/registry.ts";
import type { Sheet } from "../../scopes/sheet.ts";
import { printSheet, sheetToPng, sheetToSvg } from "../../scopes/sheet-export.ts";
import { useAnalysis } from "../../state/analysis.ts";
import { expertOf } from "../../state/expert.ts";
import { useRecording } from "../../state/recording.ts";
import { titleOf as shelfTitleOf } from "../../state/shelf.ts";
import { runTask } from "../../state/task.ts";
import { say } from "../../state/text/index.ts";
import { useText } from "../../text/catalogue.ts";
import { titleOf } from "../navigation.ts";
import { words } from "../text/index.ts";
import { Menu } from "./Menu.tsx";

export function ExportMenu({ panel }: { panel: PanelModule }) {
  const t = useText(words);
  const ready = useAnalysis((state) => state.result !== undefined);

  function saveResult() {
    const { result } = useAnalysis.getState();
    if (result) saveTable("result", panel.instrument.table(result));
  }
  async function saveSignal(format: "edf" | "csv") {
    const { events } = expertOf(useRecording.getState());
    const note = t("export.edfNote");
    const { value } = await runTask(say("export.writing"), (session, job) =>
      session.exportSignal(job, format, events, note),
    );
    save(`signal.${format}`, value, value.type);
  }
  const withSheet = (use: (sheet: Sheet) => void | Promise<void>) => () => {
    const sheet = panel.sheet();
    // Away from the bench, a sheet must say what drew it, and from what. A user's file name may name a patient.
    const shelf = useRecording.getState().plugged?.opened.shelf;
    const source =
      shelf && (shelf.synthetic ? t("shelf.synthetic", { title: shelfTitleOf(shelf) }) : shelfTitleOf(shelf));
    const footer = [titleOf(panel.instrument.name), source, sheet?.footer].filter(Boolean).join(" · ");
    return sheet && use({ ...sheet, footer });
  };
  const exports: Export[] = [
    { title: t("export.table"), run: saveResult },
    ...panel.useExports(),
    { title: t("export.signalEdf"), run: () => saveSignal("edf") },
    { title: t("export.signalCsv"), run: () => saveSignal("csv") },
    { title: t("export.svg"), run: withSheet((sheet) => save("plot.svg", sheetToSvg(sheet), "image/svg+xml")) },
    { title: t("export.png"), run: withSheet(async (sheet) => save("plot.png", await sheetToPng(sheet), "image/png")) },
    { title: t("export.print"), run: withSheet(printSheet) },
  ];

  return (
    <Menu items={exports} disabled={!ready}>
      {t("export.button")}
    </Menu>
  );
}
