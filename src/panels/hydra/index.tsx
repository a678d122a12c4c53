import { type HydraKinds, hydra } from "../../engine/instruments/hydra/index.ts";
import { About } from "../../faces/About.tsx";
import { definePanel } from "../../faces/define-panel.ts";
import { textOf } from "../../text/catalogue.ts";
import { Board } from "./board/Board.tsx";
import { experiments } from "./experiments/index.ts";
import { exportsOf, sheetToExport } from "./exports.ts";
import { SignalPath } from "./path/SignalPath.tsx";
import { CONTROLS, ControlUnit, RangeUnit } from "./rack/Controls.tsx";
import { DISPLAY_CONTROLS, Display } from "./rack/Display.tsx";
import { MONITOR_CONTROLS, Monitor, Screen } from "./rack/Monitor.tsx";
import { type HydraPanel, STATE } from "./rig.ts";
import { SlowMotion } from "./slow/SlowMotion.tsx";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import { Ward } from "./ward/Ward.tsx";
import "./rack/rack.css";
import "./rack/monitor.css";
import "./rack/controls.css";
import "./rack/display.css";
import "./rack/reflow.css";

const t = textOf(words);
const PARTS = ["analog", "hybrid", "counters", "transcoder", "trigger", "slow", "patch", "bus"] as const;

export const panel = definePanel<HydraKinds, HydraPanel>({
  instrument: hydra,
  state: STATE,
  controls: { ...MONITOR_CONTROLS, ...CONTROLS, ...DISPLAY_CONTROLS },
  scopes: { monitor: Screen },
  views: {
    board: Board,
    ward: Ward,
    slow: SlowMotion,
    path: SignalPath,
    thenAndNow: ThenAndNow,
    about: () => <About parts={PARTS} paragraphs={["who", "why", "how", "left"]} text={t} />,
  },
  runViews: ["thenAndNow"],
  resultView: "thenAndNow",
  viewTitle: (view) => t(`view.${view}`),
  Rack: () => (
    <div className="hydra-frame hydra-rack" data-legend-lang="cs">
      <Monitor />
      <ControlUnit />
      <RangeUnit />
      <Display />
    </div>
  ),
  plate: { className: "hydra-frame hydra-metal", lang: "cs" },
  experiments,
  sheet: sheetToExport,
  exports: exportsOf,
});
