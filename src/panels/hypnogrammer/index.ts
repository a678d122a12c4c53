import { hypnogrammer } from "../../engine/instruments/hypnogrammer/index.ts";
import type { PanelModule } from "../registry.ts";
import { experiments } from "./experiments/index.ts";
import { useExports } from "./exports.ts";
import { sheetToExport } from "./outputs/plotting.ts";
import { Panel } from "./Panel.tsx";

export const panel: PanelModule = { instrument: hypnogrammer, Panel, sheet: sheetToExport, useExports, experiments };
