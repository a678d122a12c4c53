import { allOf } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { useSettings } from "../../../state/settings.ts";
import { pause, play, useTransport } from "../../../state/transport.ts";
import { bench } from "../bench.ts";
import { connect, wake } from "./cable.ts";

/** Connects the host to the instrument on the bench. Returns how to disconnect it. */
export function startHost(): () => void {
  const disconnect = connect({
    get settings() {
      return bench.settings;
    },
    get frame() {
      return bench.frames.latest;
    },
    get source() {
      return useRecording.getState().plugged;
    },
    get running() {
      return useTransport.getState().playing;
    },
    change: (changes) => bench.change(changes),
    run: (running) => (running ? play() : pause()),
    clear: () => bench.act("clear"),
  });
  const stops = [bench.frames, useSettings, useTransport, useRecording].map((each) => each.subscribe(wake));
  return allOf(...stops, disconnect);
}
