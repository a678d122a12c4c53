// Keeps the whole-recording result in step with the recording, the settings and the expert's scoring.

import { create } from "zustand";
import type { Kinds } from "../engine/instrument.ts";
import { needsNewPass, type Settings } from "../engine/settings.ts";
import { isHandOn } from "./clock.ts";
import { expertOf } from "./expert.ts";
import { type Job, startJob } from "./link.ts";
import { liveOf } from "./live.ts";
import { report } from "./messages.ts";
import { useRecording } from "./recording.ts";
import { useSettings } from "./settings.ts";
import { PATIENCE_MS } from "./task.ts";
import { useTransport } from "./transport.ts";

interface AnalysisState {
  /** The latest result, and the settings that gave it. While a run is under way they are those of the one before. */
  readonly result: Kinds["result"] | undefined;
  readonly settings: Settings;
  /** The share done of a run that is taking long. */
  readonly share: number | undefined;
}

export const useAnalysis = create<AnalysisState>(() => ({ result: undefined, settings: {}, share: undefined }));

let running: { readonly job: Job<unknown>; readonly settings: Settings } | undefined;
let outOfDate = false;

/** In play the worker's time belongs to the panel, so a new pass waits until the knob has rested this long. */
const REST_MS = 200;
/** A knob that is still held rests for a moment each time the hand turns back. */
const HELD_REST_MS = 1000;
let resting: ReturnType<typeof setTimeout> | undefined;

function updateAfterRest(restedMs = REST_MS): void {
  clearTimeout(resting);
  resting = setTimeout(
    () => (isHandOn() && restedMs < HELD_REST_MS ? updateAfterRest(restedMs + REST_MS) : update()),
    REST_MS,
  );
}

/** A run that the new settings can still use is left to finish, and another follows it. Any other is dropped. */
function update(): void {
  clearTimeout(resting);
  const { instrument, values: settings } = useSettings.getState();
  const recording = useRecording.getState();
  if (!instrument || !recording.plugged || !recording.ready || liveOf(recording.plugged.opened.origins)) return;
  outOfDate = running !== undefined && !needsNewPass(instrument.settings, running.settings, settings);
  if (outOfDate) return;
  running?.job.cancel();

  const startedMs = performance.now();
  const job = startJob(
    (session, id) => session.analyse(id, settings, expertOf(recording)),
    (share) => performance.now() - startedMs > PATIENCE_MS && useAnalysis.setState({ share }),
  );
  running = { job, settings };
  void job.done
    .then((result) => running?.job === job && useAnalysis.setState({ result, settings }), report)
    .finally(() => {
      if (running?.job !== job) return;
      running = undefined;
      useAnalysis.setState({ share: undefined });
      if (outOfDate) update();
    });
}

useSettings.subscribe(({ values }, before) => {
  // The speed of play is no part of any result, and a large one is slow to send again.
  const changed = Object.keys(values).filter((name) => values[name] !== before.values[name]);
  const { instrument } = useSettings.getState();
  const current = !running && useAnalysis.getState().settings === before.values;
  if (current && changed.join() === "speed") useAnalysis.setState({ settings: values });
  else if (
    instrument &&
    useTransport.getState().tempo === "play" &&
    needsNewPass(instrument.settings, before.values, values)
  ) {
    running?.job.cancel();
    [running, outOfDate] = [undefined, false];
    updateAfterRest();
  } else update();
});
useRecording.subscribe((now, before) => {
  if (now.plugged !== before.plugged || now.ready !== before.ready) {
    running?.job.cancel();
    running = undefined;
    const another = now.plugged?.opened.origins !== before.plugged?.opened.origins;
    useAnalysis.setState(another ? { result: undefined, share: undefined } : { share: undefined });
  }
  update();
});
