// What the console's keys do.

import { type Entry, entryAt } from "../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../engine/instruments/elda/frame.ts";
import { punch } from "../../engine/instruments/elda/paper-tape.ts";
import { sameStretch, trackName } from "../../engine/run/selection.ts";
import type { OpenRecording } from "../../state/recordings.ts";
import type { Loss } from "../../state/rig/rig.ts";
import { formatClock } from "../../text/catalogue.ts";
import type { EldaRig } from "./rig.ts";
import { say } from "./text/index.ts";

export function start(rig: EldaRig): void {
  rig.act("start");
  if (!rig.isWhole) rig.transport.play();
}

/** In the whole-recording tempo the result is then made anew. */
export function clear(rig: EldaRig, what: "clear" | "clear-all"): void {
  rig.act(what);
  if (rig.isWhole) rig.transport.runAnew(Infinity);
}

/** The result on the chosen page. */
export function chosenResult(rig: EldaRig) {
  const core = rig.frames.latest?.core;
  const entry = core && entryAt(core, rig.settings.page);
  return entry && { core, entry };
}

/** Shows the outputs and acts on the chosen result, or says that there is none. */
export function withResult(rig: EldaRig, use: (result: NonNullable<ReturnType<typeof chosenResult>>) => void): void {
  const result = chosenResult(rig);
  if (result) {
    rig.services.messages.dismissNotes();
    rig.show("outputs");
    use(result);
  } else rig.note(say("page.empty", { page: rig.settings.page }));
}

/** What a result is of, where that is not the signal which is plugged in. */
export function otherSignalOf({ plugged, services }: EldaRig, { calibration }: Entry): string | undefined {
  const { recording, label, stretch, sync } = calibration;
  if (recording !== plugged?.recording.id) return `${services.recordings.titleOf(recording)} · ${label}`;
  if (stretch && !sameStretch(stretch, plugged?.stretch))
    return `${label} · ${formatClock(stretch.fromS)}–${formatClock(stretch.toS)}`;
  if (sync !== undefined && plugged && sync !== trackName(plugged.selection.sync, plugged.recording.summary.channels))
    return `${label} · ${sync}`;
  return label === plugged?.signal.label ? undefined : label;
}

export const punchPage = (rig: EldaRig): void =>
  withResult(rig, ({ core, entry }) =>
    rig.panel.setState(({ paperTape, punchedDemo }) => ({
      paperTape: Uint8Array.from([...paperTape, ...punch(core, entry)]),
      punchedDemo: punchedDemo || rig.plugged?.recording.isDemo === true,
    })),
  );

export const dumpPage = (rig: EldaRig): void =>
  withResult(rig, () => {
    rig.part(reelsOf).claim();
    rig.act("dump");
  });

/**
 * Whether a digital tape holds something that was not saved. The demos have one tape and the user's recordings
 * another. What a demo tapes by itself does not count until the user claims that tape.
 */
export function reelsOf(rig: EldaRig) {
  const reels = { demo: { holds: "", saved: "", claimed: false }, own: { holds: "", saved: "", claimed: true } };
  const present = () => reels[rig.plugged?.recording.isDemo ? "demo" : "own"];
  const stampOf = ({ files, used }: EldaFrame["tape"]) => (used > 0 ? `${files.length} ${used}` : "");
  return {
    see(tape: EldaFrame["tape"]) {
      present().holds = stampOf(tape);
    },
    markSaved(tape: EldaFrame["tape"]) {
      present().saved = stampOf(tape);
    },
    claim() {
      present().claimed = true;
    },
    isUnstored(which: keyof typeof reels) {
      const { holds, saved, claimed } = reels[which];
      return claimed && holds !== "" && holds !== saved && (which === "demo" || rig.plugging.own.length > 0);
    },
  };
}

export function isUnstored(rig: EldaRig): boolean {
  const { paperTape, saved } = rig.panel.getState();
  return paperTape.length > saved || (["demo", "own"] as const).some(rig.part(reelsOf).isUnstored);
}

/** The tape of the user's recordings goes with the last of them. */
export const wouldLose = (rig: EldaRig, { id }: OpenRecording, by: Loss): boolean =>
  by === "closing" && rig.plugging.own.every((each) => each === id) && rig.part(reelsOf).isUnstored("own");
