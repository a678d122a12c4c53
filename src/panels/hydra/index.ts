import { hydra } from "../../engine/instruments/hydra/index.ts";
import type { PanelModule } from "../registry.ts";
import { experiments } from "./experiments/index.ts";
import { trendSheet, useExports } from "./exports.ts";
import { Panel } from "./Panel.tsx";

export const panel: PanelModule = { instrument: hydra, Panel, sheet: trendSheet, useExports, experiments };
