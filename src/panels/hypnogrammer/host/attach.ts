// The cable from the host to the instrument. It stays in for as long as the rig lasts, whichever view is open.

import { allOf } from "../../../state/feed.ts";
import type { HypnoRig } from "../rig.ts";
import { Computer } from "./computer.ts";

export const computerOf = (rig: HypnoRig): Computer =>
  new Computer(
    {
      get settings() {
        return rig.settings;
      },
      get frame() {
        return rig.frames.latest;
      },
      get source() {
        return rig.plugged;
      },
      get running() {
        return rig.playing;
      },
      change: (changes) => rig.change(changes),
      run: (running) => (running ? rig.transport.play() : rig.transport.pause()),
      clear: () => rig.act("clear"),
    },
    rig.services.clock,
    rig.services.download,
    () => {
      const { recording } = rig.plugged ?? {};
      return recording?.isDemo ? { synthetic: true } : { source: recording?.title };
    },
  );

export function attachHost(rig: HypnoRig): () => void {
  const computer = rig.part(computerOf);
  const follow = () => (rig.inView ? computer.wake() : computer.rest());
  const stops = [rig.frames, rig.plugging.store, rig.transport.store, rig.presence].map((each) =>
    each.subscribe(follow),
  );
  return allOf(...stops, () => computer.beeper.switchTo(false));
}
