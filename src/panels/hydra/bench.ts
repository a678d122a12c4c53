import type { HydraKinds } from "../../engine/instruments/hydra/index.ts";
import { Bench } from "../../state/bench.ts";
import { select } from "../../state/feed.ts";
import { stills } from "../../state/pace.ts";

export const bench = new Bench<HydraKinds>();

export const calmFrames = stills(bench.frames, 500, 4);

export const readings = select(calmFrames, (frame) => frame.reading);
export const statuses = select(calmFrames, (frame) => frame.status);
export const channelLists = select(bench.frames, (frame) => frame.channels);
