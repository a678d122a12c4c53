// The explore face's report and exports. Each waits for what is still being computed, and is made from one `Shown`.

import { type Drawing, SLIDE } from "../../engine/drawing/drawing.ts";
import { drawingToSvg } from "../../engine/drawing/svg.ts";
import { curveChart } from "../../engine/explore/charts/curve.ts";
import { mapChart } from "../../engine/explore/charts/map.ts";
import { UserError } from "../../engine/notice.ts";
import { whiteStyle } from "../../scopes/drawing-painter.ts";
import { printSvgs, svgToPng } from "../../scopes/sheet-export.ts";
import type { Filling } from "../../state/explore/model.ts";
import type { Rig } from "../../state/rig/rig.ts";
import { say } from "../../state/text/index.ts";
import { textOf } from "../../text/catalogue.ts";
import type { Export } from "../define-panel.ts";
import { saveTable } from "../exports.ts";
import { credit, type Drawable, pagesOf, reportOf, sourceOf, wrapped } from "./report.ts";
import { reviewCharts } from "./review/index.tsx";
import { effective, inExports, type Shown, settingText, showing } from "./shown.ts";
import { countedLines, curveData, mapData, verdict } from "./sweep-data.ts";
import { groupTable, sweepTable } from "./tables.ts";
import { words } from "./text/index.ts";

const t = textOf(words);
const FORMATS = ["svg", "png"] as const;
type Format = (typeof FORMATS)[number];

const showsMap = ({ members, beside }: Shown) => members.length < 2 || beside === "map";

/** What is on screen once nothing of it is still being computed. A stopped sweep is taken as it stands. */
async function settled(rig: Rig): Promise<Shown> {
  await rig.currentRun();
  const { get, subscribe } = rig.part(showing);
  return rig.services.messages.task(
    say("export.analysing"),
    ({ signal, onProgress }) =>
      new Promise<Shown>((resolve, reject) => {
        function look(): void {
          const shown = get();
          const { curve, grid, pin, run, outdated, members } = shown;
          const sweeps = [curve, grid].flatMap((sweep) => sweep ?? []);
          const isStopped = sweeps.some(({ filling }) => filling === "cancelled");
          const hasRows = isStopped || members.every(({ outcome, problem }) => outcome || problem);
          if (
            !run ||
            outdated ||
            (pin && !pin.run) ||
            !hasRows ||
            sweeps.some(({ filling }) => filling === "filling")
          ) {
            onProgress(Math.min(1, ...sweeps.map(({ share }) => share)));
            return;
          }
          stop();
          resolve(shown);
        }
        const stop = subscribe(look);
        signal.addEventListener("abort", () => {
          stop();
          reject(signal.reason);
        });
        look();
      }),
  );
}

function notesOn(sweep: { filling: Filling; share: number } | undefined, said: string | undefined): string[] {
  const stopped = sweep?.filling === "cancelled" && t("report.partial", { percent: Math.floor(100 * sweep.share) });
  return [said, stopped].filter((note) => typeof note === "string");
}

async function chartsOf(shown: Shown): Promise<Drawable[]> {
  const naming = inExports(shown);
  const [curve, map] = [curveData(shown, naming), showsMap(shown) ? mapData(shown, naming) : undefined];
  const sweeps: (Drawable | undefined)[] = [
    curve && {
      name: "curve",
      title: t("curve"),
      notes: notesOn(shown.curve, verdict(shown, [curve.axis], countedLines(curve))),
      draw: (size, style, notes) => curveChart({ ...curve, notes }, size, style).drawing,
    },
    map && {
      name: "map",
      title: t("map"),
      notes: notesOn(shown.grid, verdict(shown, map.axes, map.lines)),
      draw: (size, style, notes) => mapChart({ ...map, notes }, size, style).drawing,
    },
  ];
  return [...sweeps.flatMap((chart) => chart ?? []), ...(await reviewCharts(shown.rig, shown.pin?.run))];
}

/** A slide has room only for the settings that differ from their defaults. */
function settingsNote(shown: Shown): string {
  const { settings, declarations } = shown;
  const turned = effective(shown).filter((name) => settings[name] !== declarations[name].default);
  const list = turned.map((name) => settingText(shown, name, settings[name])).join("; ");
  return list ? t("report.others", { list }) : t("report.defaults");
}

async function saveDrawing(rig: Rig, name: string, title: string, drawing: Drawing, format: Format): Promise<void> {
  const svg = drawingToSvg(drawing, title);
  if (format === "svg") rig.save(`${name}.svg`, svg, "image/svg+xml");
  else rig.save(`${name}.png`, await svgToPng(svg, 1.5 * drawing.width, 1.5 * drawing.height), "image/png");
}

/** `instrument` is its name on screen. */
export function reportsOf(rig: Rig, instrument: string): Export[] {
  async function report() {
    const shown = await settled(rig);
    return reportOf(shown, instrument, await chartsOf(shown));
  }
  async function slide(name: Drawable["name"], format: Format): Promise<void> {
    const shown = await settled(rig);
    const chart = (await chartsOf(shown)).find((each) => each.name === name);
    if (!chart) throw new UserError(shown.problem ?? say("export.blankSheet"));
    const style = whiteStyle();
    const notes = [...(chart.notes ?? []), `${sourceOf(shown, instrument)} · ${settingsNote(shown)}`, credit()];
    const lines = notes.flatMap((note) => wrapped(note, 0.85 * SLIDE.width, 0.75 * style.size));
    await saveDrawing(rig, name, chart.title, chart.draw(SLIDE, style, lines), format);
  }
  const titles = { curve: t("curve"), map: t("map"), timeline: t("chart.timeline"), trace: t("chart.trace") };
  const names = (["curve", "map", "timeline", "trace"] as const).filter(
    (name) => name !== "map" || showsMap(rig.part(showing).get()),
  );
  return [
    {
      title: t("report.print"),
      save: async () =>
        printSvgs(
          pagesOf(await report()).map((page) => drawingToSvg(page, t("report"))),
          "upright",
        ),
    },
    ...FORMATS.map((format) => ({
      title: t("report.save", { format: format.toUpperCase() }),
      save: async () => saveDrawing(rig, "report", t("report"), await report(), format),
    })),
    ...names.flatMap((name) =>
      FORMATS.map((format) => ({
        title: t("report.slide", { chart: titles[name], format: format.toUpperCase() }),
        save: () => slide(name, format),
      })),
    ),
  ];
}

export function tablesOf(rig: Rig): Export[] {
  const csv = (name: "curve" | "map" | "table", make: (shown: Shown) => ReturnType<typeof groupTable> | undefined) => ({
    title: t("export.csv", { chart: t(name) }),
    async save() {
      const shown = await settled(rig);
      const made = make(shown);
      if (!made) throw new UserError(shown.problem ?? say("export.blankSheet"));
      saveTable(rig, name === "table" ? "recordings" : name, made.table, made.about);
    },
  });
  const map = csv("map", (shown) => shown.grid && sweepTable(shown, shown.grid.axes, shown.grid.cells));
  return [
    csv("curve", (shown) => shown.curve && sweepTable(shown, [shown.curve.axis], shown.curve.lines)),
    ...(showsMap(rig.part(showing).get()) ? [map] : []),
    csv("table", groupTable),
    { title: t("export.study"), save: () => rig.explore.saveStudy() },
  ];
}
