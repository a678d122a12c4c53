import type { Notice } from "../notice.ts";

/** Bytes that can be read at any offset: a dropped `File`, a URL, a file on disk. */
export interface ByteSource {
  /** The file's name, without folders. */
  readonly name: string;
  readonly size: number;
  /** Gives fewer bytes than asked only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export interface SignalInfo {
  readonly label: string;
  readonly unit: string;
  readonly rateHz: number;
  /** Samples from the start of the recording to its end, gaps included. Sample i is at i / rateHz seconds. */
  readonly length: number;
  /** The lowest and highest value the recorder could store, where the format says. A sample on one is clipped. */
  readonly rails?: readonly [low: number, high: number];
  /** Set where the format says that the channel holds trigger codes and not a measurement. */
  readonly marker?: boolean;
}

/** One channel, in physical units. */
export interface Signal extends SignalInfo {
  /** Set on a test signal, which is meant to be just what it is: the signal check finds no fault with it. */
  readonly testSignal?: boolean;
  /**
   * Exactly `count` samples. Missing ones, and those outside the recording, are NaN. The array is a new one, or else
   * `room`, which a caller may lend at that length to save the allocation.
   */
  read(start: number, count: number, room?: Float64Array): Promise<Float64Array>;
}

export interface RecordingEvent {
  readonly onsetS: number;
  /** 0 for an instant. */
  readonly durationS: number;
  readonly text: string;
}

export interface Stretch {
  readonly fromS: number;
  readonly toS: number;
}

/** How a long read reports and is stopped. */
export interface Progress {
  /** Awaited between blocks with the share done, 0 to 1. It throws to cancel the read. */
  onProgress?(share: number): void | Promise<void>;
}

/** What every reader gives. Times count from the first sample. It holds nothing about the patient. */
export interface Recording {
  /** Such as `EDF`, `EDF+C`, `BDF+D`, `WFDB`, `WAV` or `table`. */
  readonly format: string;
  readonly name: string;
  readonly durationS: number;
  /** Empty for a file that holds only annotations. */
  readonly channels: readonly Signal[];
  /** Stretches in which nothing was recorded. */
  readonly gaps: readonly Stretch[];
  readonly warnings: readonly Notice[];
  /**
   * The first sample's clock time in seconds since 1970, as if it were UTC, where the file gives a possible one.
   * It serves to line up a scoring file with its recording, and is never exported or stored.
   */
  readonly startClockS?: number;
  /** In time order. This may have to walk the whole file, so it is read on demand, once. */
  events(progress?: Progress): Promise<readonly RecordingEvent[]>;
}

/** The user's answers to what a file leaves open. Each is also an option of the command. */
export interface Answers {
  /** `--rate`: samples a second, for a table that does not state them. */
  readonly rate?: string;
  readonly [option: string]: string | undefined;
}

export interface OpenOptions extends Progress {
  readonly answers?: Answers;
}
