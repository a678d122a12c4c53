import type { Notice } from "../../engine/notice.ts";
import type { Clock } from "../clock.ts";
import type { Mode } from "../exhibit.ts";
import type { Messages } from "../messages.ts";
import type { Recordings } from "../recordings.ts";
import type { SavedWork } from "../saved-work.ts";
import type { Shelf } from "../shelf.ts";
import type { WorkerClient } from "../worker-client.ts";

/** The parts of the workbench that all its instruments share. */
export interface Services {
  readonly mode: Mode;
  readonly clock: Clock;
  readonly worker: WorkerClient;
  /** Workers for sweeps. Each starts at its first call. */
  readonly pool: readonly WorkerClient[];
  readonly messages: Messages;
  readonly recordings: Recordings;
  readonly shelf: Shelf;
  readonly saved: SavedWork;
  /** Hands a file to the user. */
  download(name: string, blob: Blob): void;
  /** Asks the user whether to go on. */
  confirm(question: Notice): boolean;
}
