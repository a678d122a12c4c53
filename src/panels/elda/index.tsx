import { type EldaKinds, elda } from "../../engine/instruments/elda/index.ts";
import { About } from "../../faces/About.tsx";
import { definePanel } from "../../faces/define-panel.ts";
import { textOf } from "../../text/catalogue.ts";
import { attach } from "./attendant.ts";
import { Centre } from "./centre/Centre.tsx";
import { experiments } from "./experiments/index.ts";
import { exportsOf, saveResult } from "./exports.ts";
import { isUnstored, wouldLose } from "./operating.ts";
import { Outputs, Punch, XyPlotter } from "./outputs/Outputs.tsx";
import { sheetToExport } from "./outputs/plotting.ts";
import { TapeDrive } from "./outputs/TapeDrive.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { CONSOLE } from "./rack/console.tsx";
import { KNOBS } from "./rack/knobs.tsx";
import { Rack } from "./rack/Rack.tsx";
import { Screen } from "./rack/Tube.tsx";
import { type EldaPanel, STATE } from "./rig.ts";
import { adapt } from "./set-ups.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

const t = textOf(words);
const PARTS = ["ue", "ua", "an", "un", "flywheel", "uu", "centre"] as const;

export const panel = definePanel<EldaKinds, EldaPanel>({
  instrument: elda,
  state: STATE,
  controls: { ...KNOBS, ...CONSOLE },
  scopes: { tube: Screen, plotter: XyPlotter, punch: Punch, tape: TapeDrive },
  views: {
    outputs: Outputs,
    path: SignalPath,
    thenAndNow: ThenAndNow,
    centre: Centre,
    about: () => <About parts={PARTS} paragraphs={["who", "why", "how", "omitted"]} text={t} />,
  },
  runViews: ["thenAndNow"],
  viewTitle: (view) => t(`view.${view}`),
  Rack,
  plate: { className: "elda-knobs elda-ivory", lang: "it" },
  experiments,
  builtIns: {
    oscillator: { page: 3, speed: 1 },
    curve: { page: 4, sweeps: "128" },
    microphone: { mode: "a", instruction: "store", tape: 15_000, display: "input", speed: 1 },
  },
  sharesMemory: true,
  adapt,
  attach,
  isUnstored,
  wouldLose,
  sheet: sheetToExport,
  saveResult,
  exports: exportsOf,
});
