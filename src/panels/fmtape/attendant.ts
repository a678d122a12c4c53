// The operator's work: the deck's keys, changing the reel, and printing the memory. The deck moves by the recording's
// clock, so these keep that running while the deck has work to do.

import { listingOf } from "../../engine/instruments/fmtape/listing.ts";
import type { TapeAction } from "../../engine/instruments/fmtape/machine.ts";
import { wordsOf } from "../../engine/instruments/fmtape/result.ts";
import { allOf } from "../../state/feed.ts";
import type { OpenRecording } from "../../state/recordings.ts";
import { textOf } from "../../text/catalogue.ts";
import type { TapeRig } from "./rig.ts";
import { say, words } from "./text/index.ts";

/** The user's recordings, by their ids, whose reels hold a take that was made by hand and not printed since. */
const takenByHand = () => new Set<number>();

export function press(rig: TapeRig, action: TapeAction): void {
  const recording = rig.plugged?.recording;
  rig.act(action);
  if (action !== "stop" && action !== "reel") rig.transport.play();
  if (recording?.isDemo !== false) return;
  if (action === "record" || action === "mark") rig.part(takenByHand).add(recording.id);
  if (action === "reel") rig.part(takenByHand).delete(recording.id);
}

export const isUnstored = (rig: TapeRig): boolean =>
  rig.services.recordings.list.some(({ id }) => rig.part(takenByHand).has(id));

export const wouldLose = (rig: TapeRig, { id }: OpenRecording): boolean => rig.part(takenByHand).has(id);

function saveListing(rig: TapeRig, name: string, memory: Uint32Array, recording: number | undefined, label: string) {
  const of = `${rig.services.recordings.sourceOf(recording)} · ${label}`.replace(/\s+/g, " ");
  rig.save(`${name}.txt`, listingOf(memory, `${of}. ${textOf(words)("export.note")}`), "text/plain");
}

export async function printWholeRecording(rig: TapeRig): Promise<void> {
  const { key, signal, result } = await rig.currentRun();
  saveListing(rig, "words", wordsOf(result), key.recording, trackName(rig, key.settings.track, signal.label));
}

export async function printMemory(rig: TapeRig): Promise<void> {
  const { frame, plugged } = await rig.currentFrame("print");
  const { id } = plugged.recording;
  const tracks = frame.printout?.tracks.map((track) => trackName(rig, track, plugged.signal.label)) ?? [];
  if (frame.printout) saveListing(rig, "memory", frame.printout.words, id, tracks.join(" + ") || "–");
  rig.part(takenByHand).delete(id);
}

/** The second track holds the second input. */
function trackName({ plugged }: TapeRig, track: number, first: string): string {
  const second = plugged?.selection.second;
  if (track === 1 || !plugged) return first;
  return !second ? "–" : "event" in second ? second.event : plugged.recording.summary.channels[second.channel].label;
}

export function attach(rig: TapeRig): () => void {
  let wasRecording = false;
  return allOf(
    rig.frames.subscribe(({ runOut, motion }) => {
      // A signal that goes round for ever gets a new reel whenever one is full.
      if (runOut && wasRecording && rig.playing && rig.plugged?.recording.loops) {
        for (const action of ["reel", "record", "input"] as const) rig.act(action);
      }
      wasRecording = motion === "record";
    }),
    // Another selection is another signal, and gets a new reel.
    rig.plugging.replugged.subscribe(({ before }) => {
      const { recording, selection } = rig.plugged ?? {};
      if (before && before.recording === recording && before.selection !== selection)
        rig.part(takenByHand).delete(recording.id);
    }),
    rig.transport.wound.subscribe(({ lost }) => {
      if (lost && rig.part(takenByHand).delete(rig.plugged?.recording.id ?? 0)) {
        rig.services.messages.tell("warning", say("take.lost"));
      }
      const motion = rig.frames.latest?.motion;
      if (motion && motion !== "record" && motion !== "stop" && !rig.isWhole) rig.transport.play();
    }),
  );
}
