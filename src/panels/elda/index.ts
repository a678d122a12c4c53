import { elda } from "../../engine/instruments/elda/index.ts";
import type { PanelModule } from "../registry.ts";
import { experiments } from "./experiments/index.ts";
import { useExports } from "./exports.ts";
import { sheetToExport } from "./outputs/plotting.ts";
import { Panel } from "./Panel.tsx";

export const panel: PanelModule = {
  instrument: elda,
  Panel,
  sheet: sheetToExport,
  useExports,
  experiments,
  inputs: {
    oscillator: { page: 3, speed: 1 },
    curve: { page: 4, sweeps: 128 },
    microphone: { mode: "a", instruction: "store", tape: 15_000, display: "input", speed: 1 },
  },
};
