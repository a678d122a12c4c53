// A guided experiment is data: a set-up, then steps that each point at a control and wait for the engine's state.

import type { Kinds } from "../engine/instrument.ts";
import type { NoticeParams } from "../engine/notice.ts";
import type { Catalogue } from "../text/catalogue.ts";
import type { Tempo } from "../worker/player.ts";

/** The instrument at one moment. */
export interface Moment<K extends Kinds = Kinds> {
  /** The settings that the frame was made with. */
  readonly settings: K["settings"];
  readonly frame: K["frame"];
  /** The whole-recording result, if it is up to date with those settings. */
  readonly result: K["result"] | undefined;
  readonly positionS: number;
  readonly playing: boolean;
  readonly tempo: Tempo;
}

/** What the guide arranges by itself. */
export interface Arrangement<K extends Kinds = Kinds> {
  /** The id of a shelf recording to plug in, unless it already is. The settings stay as they are. */
  readonly signal?: string;
  readonly settings?: Partial<K["settings"]>;
  /** The desk's view to turn to. */
  readonly view?: string;
  readonly transport?: "play" | "pause" | "whole";
  readonly seekS?: number;
  readonly actions?: readonly K["action"][];
}

/** Its text is `EXPERIMENT.STEP.ask` and, with the figures from `measure`, `EXPERIMENT.STEP.result`. */
export interface Step<K extends Kinds = Kinds> {
  readonly id: string;
  readonly arrange?: Arrangement<K>;
  /** The `data-control` to point at. */
  readonly control?: string;
  /** How the step is done: by bringing settings to these values, or by pressing the control. Neither: by watching. */
  readonly set?: Partial<K["settings"]>;
  readonly press?: boolean;
  /** `before` is the moment at which the step began. */
  until(now: Moment<K>, before: Moment<K>): boolean;
  /** `earlier` has the figures of the steps before, by their ids. */
  measure(now: Moment<K>, before: Moment<K>, earlier: Readonly<Record<string, NoticeParams>>): NoticeParams;
}

/** Its name is the text `EXPERIMENT.title`. */
export interface Experiment<K extends Kinds = Kinds> {
  /** It is part of share links, so it never changes. */
  readonly id: string;
  /** The id of the shelf recording that it starts on. The first step's `arrange` completes the set-up. */
  readonly signal: string;
  readonly steps: readonly Step<K>[];
}

/** An instrument's experiments, with the catalogue that words them. */
export interface Experiments<K extends Kinds = Kinds> {
  readonly words: Catalogue<string>;
  readonly list: readonly Experiment<K>[];
}
