import type { EldaKinds } from "../../engine/instruments/elda/index.ts";
import { Bench } from "../../state/bench.ts";

export const bench = new Bench<EldaKinds>();
