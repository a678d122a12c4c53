import type { TapeFrame } from "../../engine/instruments/fmtape/frame.ts";
import type { TapeKinds } from "../../engine/instruments/fmtape/index.ts";
import { Bench } from "../../state/bench.ts";
import { select } from "../../state/feed.ts";

export const bench = new Bench<TapeKinds>();

/** A part of each frame, passed on when it changes. */
export const watch = <Part>(pick: (frame: TapeFrame) => Part) => select(bench.frames, pick);
