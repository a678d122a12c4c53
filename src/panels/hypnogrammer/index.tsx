import { scoringEvents } from "../../engine/formats/edf/write.ts";
import { type HypnoKinds, hypnogrammer } from "../../engine/instruments/hypnogrammer/index.ts";
import { figuresTable } from "../../engine/instruments/hypnogrammer/tables.ts";
import { About } from "../../faces/About.tsx";
import { definePanel } from "../../faces/define-panel.ts";
import { runExports } from "../../faces/exports.ts";
import { allOf } from "../../state/feed.ts";
import { textOf } from "../../text/catalogue.ts";
import { experiments } from "./experiments/index.ts";
import { attachHost, computerOf } from "./host/attach.ts";
import { Host } from "./host/Host.tsx";
import { Outputs, XyPlotter } from "./outputs/Outputs.tsx";
import { attachPlotter, sheetToExport } from "./outputs/plotting.ts";
import { Recorder } from "./outputs/Recorder.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { ReferenceOffer } from "./ReferenceOffer.tsx";
import { Case, CONTROLS } from "./rack/Case.tsx";
import { MONITOR_KEYS, Monitor, Screen } from "./rack/Monitor.tsx";
import { type HypnoPanel, STATE, usePart } from "./rig.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

const t = textOf(words);
const PARTS = [
  "input",
  "conditioning",
  "frequency",
  "sigma",
  "threshold",
  "rules",
  "hypnogram",
  "outputs",
  "remote",
] as const;

export const panel = definePanel<HypnoKinds, HypnoPanel>({
  instrument: hypnogrammer,
  state: STATE,
  controls: { ...CONTROLS, ...MONITOR_KEYS },
  scopes: { monitor: Screen, recorder: Recorder, plotter: XyPlotter },
  views: {
    outputs: Outputs,
    path: SignalPath,
    thenAndNow: ThenAndNow,
    host: () => (
      <div className="hypno-hosted">
        <Recorder />
        <Host computer={usePart(computerOf)} />
      </div>
    ),
    about: () => <About parts={PARTS} paragraphs={["who", "why", "also", "omitted"]} text={t} />,
  },
  runViews: ["thenAndNow"],
  resultView: "thenAndNow",
  viewTitle: (view) => t(`view.${view}`),
  Rack: () => (
    <div className="hypno-rack" data-legend-lang="it">
      <Monitor />
      <Case />
    </div>
  ),
  plate: { className: "hypno-case hypno-plate", lang: "it" },
  Remedies: ReferenceOffer,
  experiments,
  attach: (rig) => allOf(attachHost(rig), attachPlotter(rig)),
  isUnstored: (rig) => rig.part(computerOf).program.acquisition.unstored,
  sheet: sheetToExport,
  exports(rig) {
    const { table, annotations } = runExports(rig);
    return [
      table(t("export.figures"), "figures", figuresTable),
      annotations(t("export.hypnogram"), "hypnogram", t("export.note"), ({ epochs, epoch_s }) =>
        scoringEvents(epochs.map(({ start_s, stage }) => ({ onsetS: start_s, durationS: epoch_s, stage }))),
      ),
    ];
  },
});
