import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import type { Experiments } from "../../../state/experiment.ts";
import { flutter, pulses } from "./errors.ts";
import { tape } from "./tape.ts";
import { words } from "./text/index.ts";

export const experiments: Experiments<TapeKinds> = { words, list: [tape, pulses, flutter] };
