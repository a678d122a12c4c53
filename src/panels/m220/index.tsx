import { type M220Kinds, m220 } from "../../engine/instruments/m220/index.ts";
import { About } from "../../faces/About.tsx";
import { definePanel } from "../../faces/define-panel.ts";
import { allOf } from "../../state/feed.ts";
import { textOf } from "../../text/catalogue.ts";
import { Console } from "./console/Console.tsx";
import { CONTROLS } from "./console/controls.tsx";
import { programFor } from "./console/PatchField.tsx";
import { experiments } from "./experiments/index.ts";
import { exportsOf, sheetToExport } from "./exports.ts";
import { Drp, Outputs } from "./outputs/Outputs.tsx";
import { Printer } from "./outputs/Printer.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { type M220Panel, STATE } from "./rig.ts";
import { Tables } from "./tables/Tables.tsx";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import { Indicator, Screen } from "./tube/Indicator.tsx";
import "./panel.css";

const t = textOf(words);
const PARTS = ["input", "converters", "modes", "filters", "programs", "tube", "outputs"] as const;

export const panel = definePanel<M220Kinds, M220Panel>({
  instrument: m220,
  state: STATE,
  controls: CONTROLS,
  scopes: { tube: Screen, plotter: Drp, printer: Printer },
  views: {
    outputs: Outputs,
    path: SignalPath,
    thenAndNow: ThenAndNow,
    tables: Tables,
    about: () => <About parts={PARTS} paragraphs={["who", "why", "also", "leftOut"]} text={t} />,
  },
  runViews: ["thenAndNow"],
  resultView: "thenAndNow",
  viewTitle: (view) => t(`view.${view}`),
  Rack: () => (
    <div className="m220" data-legend-lang="ru">
      <Indicator />
      <Console />
    </div>
  ),
  plate: { className: "m220-steel", lang: "ru" },
  experiments,
  adapt: programFor,
  attach: ({ panel, plugging, transport }) =>
    allOf(
      // A frozen picture belongs to the curve that it was taken from.
      plugging.replugged.subscribe(() => panel.setState({ frozen: undefined })),
      panel.subscribe(
        ({ view }, before) => view !== before.view && transport.setView(view === "path" ? "probes" : undefined),
      ),
    ),
  sheet: sheetToExport,
  exports: exportsOf,
});
