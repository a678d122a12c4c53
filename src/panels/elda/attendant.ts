// What goes on by itself while the panel is on the bench.

import { allOf } from "../../state/feed.ts";
import { onWorkerDeath } from "../../state/link.ts";
import { onOwnFile } from "../../state/opening.ts";
import { useRecording } from "../../state/recording.ts";
import { arrivals, runAnew, useTransport } from "../../state/transport.ts";
import { bench } from "./bench.ts";
import { freePage } from "./set-ups.ts";

export function attend(): () => void {
  let lost = bench.frames.latest;
  let [isNew, died] = [false, false];
  return allOf(
    // The tube shows the machine at the cursor, so the whole recording means the cursor at its end.
    useTransport.subscribe((now, before) => now.tempo === "whole" && before.tempo !== "whole" && runAnew(Infinity)),
    onOwnFile(() => bench.change({ sweeps: "all" })),
    useRecording.subscribe((now, before) => {
      isNew ||= now.plugged?.opened.origins !== before.plugged?.opened.origins;
    }),
    onWorkerDeath(() => {
      if (!died) lost = bench.frames.latest;
      died = true;
    }),
    arrivals.subscribe(() => {
      if (died && lost) bench.act({ restore: { core: lost.core, closed: lost.closed } });
      // A new signal whose usual page is taken moves to a free one.
      const frame = bench.frames.latest;
      if (isNew && frame?.troubles[0]?.id === "occupied" && frame.program.route === "core") {
        bench.change({ page: freePage(frame.program.words) });
      }
      isNew = died = false;
    }),
  );
}
