// A take from the microphone. The instrument works on it as it comes, and afterwards it is an ordinary recording.
// The page keeps the samples, so a new worker gets all of them.

import { createStore } from "zustand";
import type { Take } from "../../engine/built-ins/index.ts";
import type { OpenRecording } from "../recordings.ts";
import { say } from "../text/index.ts";
import type { Opening } from "./opening.ts";
import type { Changes, Plugging } from "./plugging.ts";
import type { Services } from "./services.ts";

export interface Microphone {
  readonly rateHz: number;
  /** `onEnd` is called if the device goes away. */
  listen(onSamples: (samples: Float32Array) => void, onEnd: () => void): void;
  close(): void;
}

export const LONGEST_TAKE_S = 60;
/** The levels are first set from this much sound, and again, at most this often, when it has grown louder. */
const LEVEL_S = 0.5;

export class Listening {
  /** While the microphone is on, how to end the take. */
  readonly store = createStore<{ end: (() => void) | undefined }>(() => ({ end: undefined }));

  constructor(
    private readonly plugging: Plugging,
    private readonly opening: Opening,
    private readonly services: Services,
  ) {}

  end(): void {
    this.store.getState().end?.();
  }

  start(microphone: Microphone, name: string, settings: Changes | undefined): void {
    const { plugging, opening, services } = this;
    const { rateHz } = microphone;
    const samples = new Float32Array(LONGEST_TAKE_S * rateHz).fill(Number.NaN);
    const take: Take = { kind: "microphone", name, rateHz, samples };
    const loud = { peak: 0, setFor: 0, setAt: 0 };
    let [heard, sent, sentTo] = [0, 0, 0];
    let live: OpenRecording | undefined;
    let opened: Promise<void> | undefined;
    let stage: "waiting" | "opening" | "running" | "over" = "waiting";
    const isPlugged = () => live !== undefined && plugging.present?.recording === live;

    const end = () => {
      if (stage === "over") return;
      stage = "over";
      microphone.close();
      stopWatching();
      this.store.setState({ end: undefined });
      const ended = { ...take, samples: samples.slice(0, heard) };
      if (opened) opened.then(() => live && this.replace(live, ended)).catch(services.messages.report);
      else if (heard > 0) void opening.openBuiltIn(ended, settings);
    };
    // Choosing another recording lets go of the microphone. The take stays on the list.
    const stopWatching = plugging.store.subscribe(() => stage === "running" && !isPlugged() && end());

    async function pass(recording: OpenRecording): Promise<void> {
      const handle = await recording.inWorker({ priority: "shown" });
      const from = handle === sentTo ? sent : 0;
      services.worker.send(handle, (session) => session.hear(handle, from, samples.slice(from, heard)));
      [sent, sentTo, recording.heardS] = [heard, handle, heard / rateHz];
      if (stage === "over" || loud.peak <= loud.setFor || heard - loud.setAt < LEVEL_S * rateHz) return;
      [loud.setFor, loud.setAt] = [loud.peak, heard];
      await plugging.reconnect(true);
    }

    async function open(): Promise<void> {
      stage = "opening";
      [loud.setFor, loud.setAt] = [loud.peak, heard];
      await opening.openBuiltIn(take, settings, (recording) => {
        recording.heardS = 0;
        live = recording;
      });
      if (!isPlugged()) end();
      else if (stage === "opening") stage = "running";
    }

    function hear(batch: Float32Array): void {
      if (stage === "over") return;
      const fitting = batch.subarray(0, samples.length - heard);
      samples.set(fitting, heard);
      heard += fitting.length;
      for (const sample of fitting) loud.peak = Math.max(loud.peak, Math.abs(sample));
      if (heard === samples.length) end();
      else if (stage === "waiting" && heard >= LEVEL_S * rateHz) opened = open();
      else if (stage === "running" && live && plugging.store.getState().ready)
        pass(live).catch(services.messages.report);
    }

    this.end();
    this.store.setState({ end });
    microphone.listen(hear, end);
  }

  /** Puts a take that has ended in the place of the one that was coming in. */
  private async replace(live: OpenRecording, take: Take): Promise<void> {
    const { plugging } = this;
    const { recordings, messages } = this.services;
    if (!recordings.list.includes(live)) return;
    await messages.task(say("open.reading", { name: take.name }), async (task) => {
      const { recording } = await recordings.read({ origins: [take], answers: {} }, task, live.id);
      await plugging.settled();
      if (!recording || !recordings.list.includes(live)) return recording?.release();
      const { present } = plugging;
      if (present?.recording !== live) return recordings.keep(recording);
      await plugging.plug({ ...present, recording }, { task, steps: "none", atS: 0, tempo: "play", playing: true });
    });
  }
}
