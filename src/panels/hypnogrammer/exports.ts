import { scoringEvents, writeEdf } from "../../engine/formats/edf/write.ts";
import { figuresTable } from "../../engine/instruments/hypnogrammer/tables.ts";
import { type Export, save, saveTable } from "../../faces/save.ts";
import { useText } from "../../text/catalogue.ts";
import { bench } from "./bench.ts";
import { words } from "./text/index.ts";

export function useExports(): Export[] {
  const t = useText(words);
  function saveHypnogram() {
    if (!bench.result) return;
    const { epochs, epoch_s } = bench.result;
    const scoring = epochs.map(({ start_s, stage }) => ({ onsetS: start_s, durationS: epoch_s, stage }));
    save("hypnogram.edf", writeEdf({ signals: [], events: scoringEvents(scoring), note: t("export.note") }));
  }
  return [
    { title: t("export.figures"), run: () => bench.result && saveTable("figures", figuresTable(bench.result)) },
    { title: t("export.hypnogram"), run: saveHypnogram },
  ];
}
