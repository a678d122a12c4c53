import type { Reel } from "../../engine/instruments/elda/digital-tape.ts";
import { punch } from "../../engine/instruments/elda/paper-tape.ts";
import { UserError } from "../../engine/notice.ts";
import { type Export, save, saveTable } from "../../faces/save.ts";
import { useText } from "../../text/catalogue.ts";
import { bench } from "./bench.ts";
import { chosenResult, say } from "./operating.ts";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";

/** The tape stays in the worker, which hands it over in a frame when asked. */
export async function saveDigitalTape(): Promise<void> {
  const before = bench.frames.latest?.reel;
  const reel = await new Promise<Reel>((resolve) => {
    const stop = bench.frames.subscribe((frame) => {
      if (!frame.reel || frame.reel === before) return;
      stop();
      resolve(frame.reel);
    });
    bench.act("unload");
  });
  if (reel.files.length === 0) throw new UserError(say("export.blankTape"));
  save("tape.json", JSON.stringify(reel), "application/json");
}

/** With nothing punched yet, it punches the chosen page. */
function savePaperTape(): void {
  const { paperTape } = usePanel.getState();
  const result = chosenResult();
  const rows = paperTape.length ? paperTape : result && punch(result.core, result.entry);
  if (!rows) throw new UserError(say("page.empty", { page: bench.settings.page }));
  save("paper-tape.ptp", rows);
}

function saveCore(): void {
  const rows = Array.from(bench.frames.latest?.core.words ?? [], (word, address) => [address, word]);
  saveTable("core", { columns: ["address", "word"], rows });
}

function savePulses(): void {
  const rows = bench.result?.pulses.map(({ time_s, amplitude }) => [time_s, amplitude]) ?? [];
  if (rows.length === 0) throw new UserError(say("export.noPulses"));
  saveTable("pulses", { columns: ["time_s", "amplitude"], rows });
}

export function useExports(): Export[] {
  const t = useText(words);
  return [
    { title: t("export.core"), run: saveCore },
    { title: t("export.pulses"), run: savePulses },
    { title: t("export.paperTape"), run: savePaperTape },
    { title: t("export.digitalTape"), run: saveDigitalTape },
  ];
}
