// The last step of opening a group or a study. Until one of its recordings is plugged in, nothing has changed.

import { UserError } from "../../../engine/notice.ts";
import type { Selection } from "../../../engine/run/selection.ts";
import type { Settings } from "../../../engine/settings.ts";
import { folderOf } from "../../../worker/opened.ts";
import type { Task } from "../../messages.ts";
import type { Added, Provenance } from "../../recordings.ts";
import { say } from "../../text/index.ts";
import type { Seat } from "../group.ts";
import type { Place } from "./place.ts";

/** A member on its way in. What is left out stays as it is. */
export interface Arrival {
  readonly seat: Seat;
  readonly added?: readonly Added[];
  readonly setUp?: { readonly selection: Selection; readonly settings: Settings };
  readonly counts?: boolean;
}

/** Gives the recording that is already open, if these are its files. */
export async function readKnown({ rig: { services } }: Place, request: Provenance, task: Task) {
  const { recording, ...rest } = await services.recordings.read(request, { ...task, onProgress() {} });
  return { ...rest, fresh: recording, recording: recording && (services.recordings.twinOf(recording) ?? recording) };
}

/** Members of one name are told apart by their folders. */
function titled(seats: readonly Seat[]): Seat[] {
  return seats.map((seat) => {
    const [file] = seat.recording?.files ?? [];
    const isShared = seats.some((other) => other !== seat && (other.recording?.title ?? other.title) === seat.title);
    return file && isShared ? { ...seat, title: folderOf(file) + seat.title } : seat;
  });
}

/** The first of `leads` that the instrument can work on is opened. With none, the recording that is open stays. */
async function plugFirst({ rig: { plugging } }: Place, leads: readonly Arrival[], task: Task): Promise<void> {
  let refusal: UserError | undefined;
  for (const { seat, added, ...rest } of leads) {
    const { recording } = seat;
    const setUp = rest.setUp ?? (recording && plugging.configurationOf(recording));
    if (!recording || !setUp) continue;
    try {
      return await plugging.plug({ ...setUp, recording }, { added, task });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusal ??= error;
      recording.release();
    }
  }
  if (refusal) throw refusal;
}

/** Makes the arrivals the group on show. */
export async function seat(place: Place, arrivals: readonly Arrival[], leads: readonly Arrival[], task: Task) {
  const { rig, explore } = place;
  const { plugging, services } = rig;
  const { recordings, saved, messages } = services;
  task.signal.throwIfAborted();
  await plugFirst(place, leads, task);
  messages.dismiss();
  for (const { seat, added, setUp } of arrivals) {
    const { recording } = seat;
    if (!recording) continue;
    const earlier = saved.of(recording);
    recordings.keep(recording);
    if (earlier) saved.resume(recording.id, earlier);
    if (recording !== plugging.present?.recording) {
      if (added) recording.setAdded(added);
      if (setUp) plugging.setAside({ recording, ...setUp });
    }
    const present = recording.marks.getState().added.map(({ addition }) => addition);
    for (const { name } of added ? saved.missingFrom(recording.id, present) : []) {
      messages.tell("warning", say("open.missing", { name, recording: recording.title }));
    }
  }
  const counts = arrivals.flatMap(({ seat, counts }) => (counts === undefined ? [] : [[seat.id, counts] as const]));
  explore.group.form(titled(arrivals.map(({ seat }) => seat)), counts);
  rig.opening.ownFiles.emit();
}
