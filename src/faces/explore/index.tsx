// The explore face: what a setting does, over a group of recordings, and where the machine is wrong.

import { useStore } from "zustand";
import type { Panel } from "../define-panel.ts";
import { useRig } from "../hooks.ts";
import { CurvePart } from "./CurvePart.tsx";
import { Figures, Notes, PinKeys } from "./Figures.tsx";
import { Knobs } from "./Knobs.tsx";
import { MapPart } from "./MapPart.tsx";
import { ReviewPart } from "./review/index.tsx";
import "./explore.css";
import "./sweep.css";

export default function ExploreFace({ panel }: { panel: Panel }) {
  const pinned = useStore(useRig().explore.pin.store, (state) => state.pin?.run);
  return (
    <div className="explore">
      <div className="explore-head">
        <Knobs panel={panel} />
        <PinKeys />
        <Figures />
        <Notes panel={panel} />
      </div>
      <CurvePart />
      <MapPart />
      <div className="explore-review">
        <ReviewPart pinned={pinned} />
      </div>
    </div>
  );
}
