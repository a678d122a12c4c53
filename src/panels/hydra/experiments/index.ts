import type { HydraKinds } from "../../../engine/instruments/hydra/index.ts";
import type { Experiments } from "../../../state/experiment.ts";
import { artery, cords } from "./readings.ts";
import { words } from "./text/index.ts";
import { ward } from "./ward.ts";

export const experiments: Experiments<HydraKinds> = { words, list: [artery, cords, ward] };
