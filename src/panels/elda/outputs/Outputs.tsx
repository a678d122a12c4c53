import { PaperTape } from "../../../scopes/PaperTape.tsx";
import { Plotter } from "../../../scopes/Plotter.tsx";
import { select } from "../../../state/feed.ts";
import { textOf, useText } from "../../../text/catalogue.ts";
import { type EldaRig, usePanel, usePart, useRig } from "../rig.ts";
import { words } from "../text/index.ts";
import { Narrator } from "./Narrator.tsx";
import { plotterOf } from "./plotting.ts";
import { TapeDrive } from "./TapeDrive.tsx";

const sheets = (rig: EldaRig) => select(rig.part(plotterOf).plots, (plot) => plot?.sheet);
const readings = (rig: EldaRig) => select(sheets(rig), (sheet) => sheet?.title ?? textOf(words)("plotter.blank"));

export function XyPlotter() {
  const t = useText(words);
  const rig = useRig();
  return (
    <Plotter
      feed={usePart(sheets)}
      label={t("plotter.label")}
      reading={usePart(readings)}
      onBusy={(plotting) => rig.panel.setState({ plotting })}
    />
  );
}

export function Punch() {
  const rig = useRig();
  const t = useText(words);
  const rows = usePanel((state) => state.paperTape);
  return (
    <div className="elda-punch">
      <PaperTape
        rows={rows}
        punched={rig.panel.getState().watched}
        label={t("punch.label")}
        reading={t("punch.reading", { count: rows.length })}
        windLabel={t("punch.wind")}
        onBusy={(punching) => rig.panel.setState({ punching })}
      />
      {rows.length === 0 && <p>{t("punch.blank")}</p>}
    </div>
  );
}

export function Outputs() {
  return (
    <div className="elda-outputs">
      <XyPlotter />
      <div className="elda-tapes">
        <Punch />
        <TapeDrive />
      </div>
      <Narrator />
    </div>
  );
}
