import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import type { Experiments } from "../../../state/experiment.ts";
import { blood } from "./blood.ts";
import { sweat } from "./sweat.ts";
import { words } from "./text/index.ts";
import { threshold } from "./threshold.ts";

export const experiments: Experiments<HypnoKinds> = { words, list: [blood, sweat, threshold] };
