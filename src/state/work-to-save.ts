import { folderOf } from "../worker/opened.ts";
import type { Recordings } from "./recordings.ts";
import type { Rig } from "./rig/rig.ts";
import type { SavedRecording, SavedWork } from "./saved-work.ts";

/** How each of the user's files stands on each instrument that has had it, in this visit or in one before a reload. */
export function recordingsToSave(recordings: Recordings, rigs: readonly Rig[], saved: SavedWork): SavedRecording[] {
  return recordings.list
    .filter(({ isFile }) => isFile)
    .map((recording) => {
      const earlier = saved.resumedAs(recording.id);
      const added = recording.marks.getState().added.map(({ addition, offsetS }) => ({ name: addition.name, offsetS }));
      const uses = rigs.flatMap(({ instrument, plugging, explore: { group, pin } }) => {
        const { selection, settings } = plugging.configurationOf(recording) ?? {};
        const plugged = plugging.present?.recording === recording;
        const counts = group.has(recording) ? group.counts(recording.id) : undefined;
        const pinned = pin.ownOf(recording);
        return selection && settings
          ? [[instrument.name, { selection, settings, plugged, counts, pinned }] as const]
          : [];
      });
      return {
        name: recording.summary.name,
        number: recordings.numberOf(recording.id),
        files: recording.files.map((file) => ({
          name: file.name,
          size: file.size,
          folder: folderOf(file) || undefined,
        })),
        answers: recording.answers,
        added: [...saved.missingFrom(recording.id, added), ...added],
        uses: { ...earlier?.uses, ...Object.fromEntries(uses) },
      };
    });
}
