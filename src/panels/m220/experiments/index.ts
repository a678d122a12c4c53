import type { M220Kinds } from "../../../engine/instruments/m220/index.ts";
import type { Experiments } from "../../../state/experiment.ts";
import { bits } from "./bits.ts";
import { hum } from "./hum.ts";
import { rhythm } from "./rhythm.ts";
import { words } from "./text/index.ts";

export const experiments: Experiments<M220Kinds> = { words, list: [bits, hum, rhythm] };
