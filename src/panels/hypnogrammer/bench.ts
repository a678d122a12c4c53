import type { HypnoKinds } from "../../engine/instruments/hypnogrammer/index.ts";
import { Bench } from "../../state/bench.ts";

export const bench = new Bench<HypnoKinds>();
