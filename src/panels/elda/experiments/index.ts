import type { EldaKinds } from "../../../engine/instruments/elda/index.ts";
import type { Experiments } from "../../../state/experiment.ts";
import { alias } from "./alias.ts";
import { cells } from "./cells.ts";
import { noise } from "./noise.ts";
import { words } from "./text/index.ts";

export const experiments: Experiments<EldaKinds> = { words, list: [noise, alias, cells] };
