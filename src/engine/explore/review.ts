// A result laid out for checking: its course over the recording, its marks, and where it differs from the expert.

import type { Stretch } from "../formats/recording.ts";
import type { Notice } from "../notice.ts";

/** Epochs of one length, each on one of a few levels: a hypnogram. */
export interface Steps {
  readonly kind: "steps";
  /** Top first. */
  readonly levels: readonly string[];
  readonly startS: number;
  readonly epochS: number;
  /** Indices of `levels`, or NaN where there is none. */
  readonly machine: ArrayLike<number>;
  readonly expert?: ArrayLike<number>;
}

export interface Points {
  readonly timesS: ArrayLike<number>;
  /** NaN breaks the line. */
  readonly values: ArrayLike<number>;
}

/** A quantity over the recording: a beat trend. */
export interface Trend {
  readonly kind: "trend";
  readonly label: Notice;
  readonly unit: string;
  readonly machine: Points;
  readonly expert?: Points;
}

/** A result with an axis of its own: an average with its single sweeps, or a histogram. */
export interface Shape {
  readonly kind: "shape";
  readonly x: { readonly label: Notice; readonly unit: string; readonly values: ArrayLike<number> };
  readonly y: { readonly label: Notice; readonly unit: string; readonly values: ArrayLike<number> };
  /** The same in floating point. */
  readonly exact?: ArrayLike<number>;
  /** Where each sweep starts in the recording. Its samples are at that time plus `x`, which is then in seconds. */
  readonly sweepsS?: ArrayLike<number>;
}

export type Timeline = Steps | Trend | Shape;

/** What is written on the trace: an instant such as an R wave, or a stretch such as an epoch or a QT interval. */
export interface Mark {
  readonly timeS: number;
  readonly toS?: number;
  /** A letter or two. */
  readonly text?: string;
}

export interface Disagreement extends Stretch {
  /** The `id` of its kind. */
  readonly kind: string;
  /** What each said: "stage 3, expert 2". */
  readonly what: Notice;
  /** What decided it, with the numbers: "11.1 Hz is above the wake line of 9.5 Hz". */
  readonly reason: Notice;
  /** The same without them, by whose key the causes are counted: "above the wake line". */
  readonly cause: Notice;
}

export interface DisagreementKind {
  readonly id: string;
  readonly label: Notice;
  /** A doubt of the machine's own, which the timeline shows fainter than a difference from the expert. */
  readonly isDoubt?: boolean;
  /** Its place in the confusion matrix. */
  readonly cell?: readonly [expert: number, machine: number];
}

/** `sleep` has 30 s pages, and `ecg` the grid of 25 mm/s and 10 mm/mV. */
export type Paper = { readonly kind: "sleep" | "ecg" } | { readonly kind: "plain"; readonly pageS: number };

export interface Review {
  readonly timeline: Timeline;
  readonly paper: Paper;
  /** In time order. */
  readonly marks: { readonly machine: readonly Mark[]; readonly expert: readonly Mark[] };
  /** In time order. Doubtful readings are among them, so there may be some without an expert. */
  readonly disagreements: readonly Disagreement[];
  readonly kinds: readonly DisagreementKind[];
  /** Rows are the expert's, and columns the machine's. */
  readonly matrix?: { readonly labels: readonly string[]; readonly counts: readonly (readonly number[])[] };
}

/** What the explore face opens with. */
export interface Outset {
  /** The settings that matter most: five at most. */
  readonly knobs: readonly string[];
  /** The figures that matter most, first first. The curve takes the first that can be had. */
  readonly figures: readonly string[];
  /** The curve's setting, and the map's second. */
  readonly vary: readonly [string, string];
}

/** Samples as a method sees them, in the recording's unit. The first lies `offsetS` after the first that was given. */
export interface Conditioned {
  readonly samples: Float64Array;
  readonly rateHz: number;
  readonly offsetS: number;
}
