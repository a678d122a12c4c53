import { m220 } from "../../engine/instruments/m220/index.ts";
import type { PanelModule } from "../registry.ts";
import { experiments } from "./experiments/index.ts";
import { useExports } from "./exports.ts";
import { currentSheet } from "./outputs/plots.ts";
import { Panel } from "./Panel.tsx";

export const panel: PanelModule = {
  instrument: m220,
  Panel,
  sheet: () => currentSheet("at-once"),
  useExports,
  experiments,
};
