// What the explore face shows, as the state holds it.

import type { Axis } from "../../engine/explore/axis.ts";
import type { Figures, Outcome } from "../../engine/explore/figures.ts";
import type { Notice } from "../../engine/notice.ts";
import type { Run } from "../../engine/run/runner.ts";
import type { Settings } from "../../engine/settings.ts";
import type { OpenRecording } from "../recordings.ts";

/** What the user has chosen to look at. It is in the link and in a study. */
export interface Choices {
  readonly face: "panel" | "explore";
  readonly knobs: readonly string[];
  readonly figure: string;
  /** The curve's setting, and the map's second. */
  readonly vary: readonly [string, string];
  /** For one recording the map is shown from the start. For a group the table is, until the map is asked for. */
  readonly beside: "map" | "table";
  /** Whether exports name the recordings, or number them. */
  readonly named: boolean;
}

export interface Pin {
  readonly settings: Settings;
  /** Of the recording that is open. Undefined while it is being made. */
  readonly run: Run | undefined;
}

/** A row of the table. With one recording open, that is the only one. */
export interface Member {
  readonly id: number;
  readonly title: string;
  /** None for a file that could not be opened, or one that a study names and that is missing. */
  readonly recording: OpenRecording | undefined;
  readonly isOpen: boolean;
  /** Whether it is in the median and the leave-one-out figure. */
  readonly counts: boolean;
  /** At the present settings, with its own. Undefined until that has been computed. */
  readonly outcome: Outcome | undefined;
  /** Why it has none. */
  readonly problem: Notice | undefined;
}

/** `cancelled` keeps the points that were finished. */
export type Filling = "filling" | "done" | "cancelled";

/** Points are undefined until they have been computed. One whose settings the instrument refuses has no figures. */
export type Points = readonly (Figures | undefined)[];

/** It is always of the present settings: one of others is dropped. */
export interface Curve {
  readonly axis: Axis;
  /** By member. */
  readonly lines: ReadonlyMap<number, Points>;
  /** The open recording's line at the pinned settings, where they differ in more than the axis. */
  readonly pinned: Points | undefined;
  readonly filling: Filling;
  readonly share: number;
}

export interface Grid {
  readonly axes: readonly [x: Axis, y: Axis];
  /** By member, with y running fastest. */
  readonly cells: ReadonlyMap<number, Points>;
  readonly filling: Filling;
  readonly share: number;
}

export interface Swept {
  readonly curve: Curve | undefined;
  /** Only while the map is what is beside the curve. */
  readonly grid: Grid | undefined;
  /** Why one of them cannot be had. */
  readonly problem: Notice | undefined;
}
