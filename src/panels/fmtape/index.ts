import { fmtape } from "../../engine/instruments/fmtape/index.ts";
import type { PanelModule } from "../registry.ts";
import { experiments } from "./experiments/index.ts";
import { useExports } from "./exports.ts";
import { paperSheet } from "./outputs/paper.ts";
import { Panel } from "./Panel.tsx";

export const panel: PanelModule = {
  instrument: fmtape,
  Panel,
  sheet: paperSheet,
  useExports,
  experiments,
  inputs: { oscillator: { kind: 4, speed: 1 }, curve: { kind: 4, speed: 1 } },
};
