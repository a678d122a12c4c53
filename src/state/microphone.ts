// A take from the microphone. The instrument works on it as it comes, and afterwards it is an ordinary recording.
// The page keeps the samples, so a new worker gets all of them.

import type { Take } from "../engine/built-ins/index.ts";
import type { Settings } from "../engine/settings.ts";
import { plugBuiltIn, pluggedInput } from "./built-ins.ts";
import { startJob } from "./link.ts";
import { type Live, useLive } from "./live.ts";
import { report } from "./messages.ts";
import type { Microphone } from "./microphone-device.ts";
import { reselect } from "./plugging.ts";
import { useRecording } from "./recording.ts";

export const LONGEST_TAKE_S = 60;
/** The levels are first set from this much sound, and again, at most this often, when it has grown louder. */
const LEVEL_S = 0.5;

let finish: (() => void) | undefined;

export const endTake = (): void => finish?.();

export function startTake(microphone: Microphone, name: string, settings: Settings | undefined): void {
  endTake();
  const { rateHz } = microphone;
  const samples = new Float32Array(LONGEST_TAKE_S * rateHz).fill(Number.NaN);
  const take: Take = { kind: "microphone", name, rateHz, samples };
  const live: Live = { origin: take, heardS: 0 };
  const loud = { peak: 0, setFor: 0, setAt: 0 };
  let [heard, sent, sentTo] = [0, 0, -1];
  let stage: "waiting" | "opening" | "running" | "over" = "waiting";

  function end(keep: boolean): void {
    if (stage === "over") return;
    stage = "over";
    finish = undefined;
    microphone.close();
    stopWatching();
    const kept = keep && heard > 0 && plugBuiltIn({ ...take, samples: samples.slice(0, heard) }, settings);
    void Promise.resolve(kept).finally(() => useLive.getState().live === live && useLive.setState({ live: undefined }));
  }
  // Choosing another recording or instrument lets go of the microphone.
  const stopWatching = useRecording.subscribe(() => stage === "running" && pluggedInput() !== take && end(false));

  function pass(): void {
    const { plugged, ready } = useRecording.getState();
    if (!plugged || !ready) return;
    const { id } = plugged.opened;
    const from = id === sentTo ? sent : 0;
    startJob((session) => session.hear(id, from, samples.slice(from, heard))).done.catch(report);
    [sent, sentTo, live.heardS] = [heard, id, heard / rateHz];
    if (loud.peak <= loud.setFor || heard - loud.setAt < LEVEL_S * rateHz) return;
    [loud.setFor, loud.setAt] = [loud.peak, heard];
    reselect({}).catch(report);
  }

  function hear(batch: Float32Array): void {
    if (stage === "over") return;
    const fitting = batch.subarray(0, samples.length - heard);
    samples.set(fitting, heard);
    heard += fitting.length;
    for (const sample of fitting) loud.peak = Math.max(loud.peak, Math.abs(sample));
    if (heard === samples.length) end(true);
    else if (stage === "running") pass();
    else if (stage === "waiting" && heard >= LEVEL_S * rateHz) {
      stage = "opening";
      [loud.setFor, loud.setAt] = [loud.peak, heard];
      void plugBuiltIn(take, settings).then(() => {
        if (pluggedInput() !== take) end(false);
        else if (stage === "opening") stage = "running";
      });
    }
  }

  finish = () => end(true);
  useLive.setState({ live });
  microphone.listen(hear, endTake);
}
