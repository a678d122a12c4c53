import { Plotter } from "../../../scopes/Plotter.tsx";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { ReferenceOffer } from "../ReferenceOffer.tsx";
import { type HypnoRig, usePart, useRig, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { Narrator } from "./Narrator.tsx";
import { plotsOf } from "./plotting.ts";
import { Recorder } from "./Recorder.tsx";

const sheets = (rig: HypnoRig) => select(rig.part(plotsOf), (plot) => plot.drawn?.sheet);
const readings = (rig: HypnoRig) => select(rig.part(plotsOf), (plot) => plot.reading);
const subjects = (rig: HypnoRig) => select(rig.part(plotsOf), (plot) => plot.of);

export function XyPlotter() {
  const t = useText(words);
  const rig = useRig();
  return (
    <Plotter
      feed={usePart(sheets)}
      label={t("plotter.label")}
      reading={usePart(readings)}
      ofRun={useWatched(subjects) === "run"}
      onBusy={(plotting) => rig.panel.setState({ plotting })}
    />
  );
}

export function Outputs() {
  return (
    <div className="hypno-outputs">
      <Recorder />
      <XyPlotter />
      <div className="hypno-now">
        <Narrator />
        <ReferenceOffer />
      </div>
    </div>
  );
}
