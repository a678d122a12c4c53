// What goes on by itself for as long as the rig lasts.

import { entryAt } from "../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../engine/instruments/elda/frame.ts";
import { allOf } from "../../state/feed.ts";
import { chosenResult, otherSignalOf, reelsOf } from "./operating.ts";
import { attachPlotter } from "./outputs/plotting.ts";
import type { EldaRig } from "./rig.ts";
import { freePage } from "./set-ups.ts";

export function attach(rig: EldaRig): () => void {
  const { transport, panel } = rig;
  function tellView(): void {
    const { view, centre } = panel.getState();
    transport.setView({ probes: rig.settings.display === "input" || view === "path", centre });
  }
  let ownFrame: EldaFrame | undefined;
  /** One recording of the user's does not take the page of another, while there is a free one. */
  function sparePage(): void {
    const { recording } = rig.plugged ?? {};
    const holder = ownFrame && entryAt(ownFrame.core, rig.settings.page)?.calibration.recording;
    if (recording?.isDemo || holder === recording?.id || !rig.plugging.own.some((id) => id === holder)) return;
    rig.plugging.change({ page: freePage(rig, ownFrame?.program.words, ownFrame) }, false);
  }
  /** A recording that is played again would count each sweep twice. */
  function startOver(): void {
    const [result, frame] = [chosenResult(rig), rig.frames.latest];
    const grows = frame?.state === "running" && frame.program.route === "core";
    if (grows && result && !otherSignalOf(rig, result.entry)) rig.act("clear");
  }
  tellView();
  return allOf(
    rig.plugging.store.subscribe(tellView),
    panel.subscribe((now, before) => (now.view !== before.view || now.centre !== before.centre) && tellView()),
    // The tube shows the machine at the cursor, so the whole recording means the cursor at its end.
    transport.tempos.subscribe((tempo) => tempo === "whole" && transport.runAnew(Infinity)),
    transport.wound.subscribe(({ isNew, lost }) => {
      if (lost) rig.act({ restore: { core: lost.core, closed: lost.closed } });
      // A new signal whose usual page is taken moves to a free one.
      const frame = rig.frames.latest;
      if (isNew && frame?.troubles[0]?.id === "occupied" && frame.program.route === "core") {
        rig.plugging.change({ page: freePage(rig, frame.program.words) }, false);
      }
    }),
    rig.plugging.replugged.subscribe(sparePage),
    transport.replays.subscribe(startOver),
    rig.frames.subscribe((frame) => {
      rig.part(reelsOf).see(frame.tape);
      if (!rig.plugged?.recording.isDemo) ownFrame = frame;
    }),
    attachPlotter(rig),
  );
}
