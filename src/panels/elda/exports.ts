// ELDA's exports. Most are of the core as the tube shows it, whose pages may hold other signals than the present one.

import { aboutRun } from "../../engine/export/csv.ts";
import { addressOf, type Entry, entryAt, PAGE_WORDS, wordsOf } from "../../engine/instruments/elda/core.ts";
import { punch } from "../../engine/instruments/elda/paper-tape.ts";
import { curveOf } from "../../engine/instruments/elda/readout.ts";
import { type EldaResult, tableOf } from "../../engine/instruments/elda/result.ts";
import { UserError } from "../../engine/notice.ts";
import type { Export } from "../../faces/define-panel.ts";
import { aboutOf, runExports, saveTable } from "../../faces/exports.ts";
import { textOf } from "../../text/catalogue.ts";
import { chosenResult, otherSignalOf, reelsOf } from "./operating.ts";
import type { EldaRig } from "./rig.ts";
import { say, words } from "./text/index.ts";

const t = textOf(words);

async function pageOnTube(rig: EldaRig) {
  const { frame, settings, plugged } = await rig.currentFrame();
  const entry = entryAt(frame.core, settings.page);
  if (!entry) throw new UserError(say("page.empty", { page: settings.page }));
  return { core: frame.core, entry, plugged };
}

const aboutPage = ({ page, kind, sweeps, count, calibration: { sync } }: Entry) => ({
  ...(sync !== undefined && { sync }),
  page,
  page_holds: kind,
  sweeps,
  data: count,
});

/** The chosen page. Where that is the whole recording's result, it comes with the exact curve beside it. */
export async function saveResult(rig: EldaRig): Promise<void> {
  const { core, entry, plugged } = await pageOnTube(rig);
  const isPresent = otherSignalOf(rig, entry) === undefined;
  const run = rig.isWhole && isPresent ? await rig.currentRun() : undefined;
  const holdsPage = ({ first_word, sweeps, memory }: EldaResult) =>
    first_word === addressOf(entry) &&
    sweeps === entry.sweeps &&
    wordsOf(core, entry).every((word, i) => word === memory[first_word + i]);
  if (run && holdsPage(run.result)) {
    return saveTable(rig, "result", tableOf(run.result), { ...aboutOf(rig, run), ...aboutPage(entry) });
  }
  const { label, unit, recording, stretch } = entry.calibration;
  const channel = { label, unit, rateHz: isPresent ? plugged.signal.rateHz : Number.NaN };
  const turned = Object.fromEntries(Object.keys(rig.settings).map((name) => [name, ""]));
  saveTable(rig, "result", tableOf({ curve: curveOf(core, entry), average: null, memory: [...core.words] }), {
    ...aboutRun(rig.instrument, channel, entry.settings ? { ...rig.settings, ...entry.settings } : turned),
    source: rig.services.recordings.sourceOf(recording),
    ...(stretch && { stretch_from_s: stretch.fromS, stretch_to_s: stretch.toS }),
    ...aboutPage(entry),
    ...(!entry.settings && { settings: t("export.turned") }),
  });
}

async function saveCore(rig: EldaRig): Promise<void> {
  const { core } = (await rig.currentFrame()).frame;
  const rows = Array.from(core.words, (word, address) => {
    const of = entryAt(core, 1 + Math.floor(address / PAGE_WORDS))?.calibration;
    return [address, word, of?.label ?? null, of ? rig.services.recordings.sourceOf(of.recording) : null];
  });
  saveTable(
    rig,
    "core",
    { columns: ["address", "word", "channel", "source"], rows },
    { instrument: rig.instrument.name },
  );
}

function pulseTable({ pulses }: EldaResult) {
  if (pulses.length === 0) throw new UserError(say("export.noPulses"));
  return { columns: ["time_s", "amplitude"], rows: pulses.map(({ time_s, amplitude }) => [time_s, amplitude]) };
}

/** A paper tape has no room for words, so its name says if it is a demo's. */
const tapeName = (stem: string, isDemo: boolean) => `${stem}${isDemo ? "-synthetic" : ""}.ptp`;

/** Whether the punch holds just these rows, or nothing that is unsaved. */
function isAllPunched(rig: EldaRig, rows: Uint8Array | undefined): boolean {
  const { paperTape } = rig.panel.getState();
  return paperTape.length === 0 || (rows?.length === paperTape.length && rows.every((row, i) => row === paperTape[i]));
}

async function savePaperTape(rig: EldaRig): Promise<void> {
  const { core, entry, plugged } = await pageOnTube(rig);
  const rows = punch(core, entry);
  rig.save(tapeName("paper-tape", plugged.recording.isDemo), rows);
  if (isAllPunched(rig, rows)) rig.panel.setState(({ paperTape }) => ({ saved: paperTape.length }));
}

async function savePunched(rig: EldaRig): Promise<void> {
  const { paperTape, punchedDemo } = rig.panel.getState();
  rig.save(tapeName("all-punched", punchedDemo), paperTape);
  rig.panel.setState({ saved: paperTape.length });
}

/** The tape stays in the worker, which hands it over in a frame when asked. */
export async function saveDigitalTape(rig: EldaRig): Promise<void> {
  const { reel, tape } = (await rig.currentFrame("unload")).frame;
  if (!reel?.files.length) throw new UserError(say("export.blankTape"));
  const files = reel.files.map(({ recording, ...file }) => ({
    source: rig.services.recordings.sourceOf(recording),
    ...file,
  }));
  rig.save("tape.json", JSON.stringify({ ...reel, files }), "application/json");
  rig.part(reelsOf).markSaved(tape);
}

export function exportsOf(rig: EldaRig): Export[] {
  const { table } = runExports(rig);
  const shown = chosenResult(rig);
  const hasMore = !isAllPunched(rig, shown && punch(shown.core, shown.entry));
  return [
    table(t("export.whole"), "whole-recording", tableOf),
    { title: t("export.core"), save: () => saveCore(rig) },
    table(t("export.pulses"), "pulses", pulseTable),
    { title: t("export.paperTape"), save: () => savePaperTape(rig) },
    ...(hasMore ? [{ title: t("export.punched"), save: () => savePunched(rig) }] : []),
    { title: t("export.digitalTape"), save: () => saveDigitalTape(rig) },
  ];
}
