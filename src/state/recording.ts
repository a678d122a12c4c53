import { create } from "zustand";
import type { Answers, RecordingEvent, SignalInfo, Stretch } from "../engine/formats/recording.ts";
import type { Addition } from "../engine/formats/scoring/index.ts";
import type { ShelfEntry } from "../engine/formats/shelf.ts";
import type { Notice } from "../engine/notice.ts";
import type { Selection } from "../engine/run/selection.ts";
import type { Origin } from "../worker/session.ts";
import type { Summary } from "../worker/summary.ts";

/** A scoring or event file that goes with a recording. */
export interface Added {
  readonly addition: Addition;
  /** Added to its times to give the recording's. */
  readonly offsetS: number;
  readonly warnings: readonly Notice[];
}

/** A recording that the worker has open, with all that is needed to open it again. */
export interface Opened {
  readonly id: number;
  readonly origins: readonly Origin[];
  readonly answers: Answers;
  readonly summary: Summary;
  readonly shelf?: ShelfEntry;
}

/** What is connected to the instrument. */
export interface Plugged {
  readonly opened: Opened;
  readonly selection: Selection;
  /** Whether that is no longer the selection it opened with. */
  readonly reselected: boolean;
  readonly signal: SignalInfo;
  readonly stretch: Stretch;
}

interface RecordingState {
  readonly plugged: Plugged | undefined;
  readonly added: readonly Added[];
  /** The recording's own annotations. They arrive after it is plugged in. */
  readonly events: readonly RecordingEvent[];
  /** False from the worker's death until the recording is open in a new one. */
  readonly ready: boolean;
}

export const useRecording = create<RecordingState>(() => ({ plugged: undefined, added: [], events: [], ready: false }));

export const shifted = <Timed extends { onsetS: number }>(items: readonly Timed[], byS: number): Timed[] =>
  items.map((item) => ({ ...item, onsetS: item.onsetS + byS }));

export const warningsOf = ({ addition, warnings }: Added): Notice[] => [...addition.warnings, ...warnings];

export const eventsOf = (added: readonly Added[]): RecordingEvent[] =>
  added.flatMap(({ addition, offsetS }) => shifted(addition.events, offsetS));
