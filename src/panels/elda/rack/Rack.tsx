import { placing } from "../../../faces/SettingControls.tsx";
import { useText } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { CONSOLE } from "./console.tsx";
import { KNOBS } from "./knobs.tsx";
import { Plate } from "./Plate.tsx";
import { Tube } from "./Tube.tsx";
import "./rack.css";
import "./tube.css";
import "./registers.css";
import "./console.css";
import "./reflow.css";

const Controls = placing({ ...KNOBS, ...CONSOLE });

export function Rack() {
  const t = useText(words);
  return (
    <div className="elda-rack" data-legend-lang="it">
      <Tube />
      <div className="elda-row elda-analog">
        <Plate unit="UE" legend="" label={t("unit.ue")}>
          <Controls names={["range"]} />
        </Plate>
        <Plate unit="UA" legend="UNITÀ ANALOGICA" label={t("unit.ua")}>
          <Controls names={["high-pass", "compression", "gain", "shift", "low-pass", "lower", "upper", "thresholds"]} />
        </Plate>
        <Plate unit="UU" legend="USCITA" label={t("unit.uu")}>
          <Controls names={["display", "cursor", "sound"]} />
        </Plate>
      </div>
      <div className="elda-row elda-digital">
        <Plate unit="AN" legend="CONVERTITORE" label={t("unit.an")}>
          <Controls names={["clock", "bits", "mode", "words", "polarity"]} />
        </Plate>
        <Plate unit="UN" legend="UNITÀ NUMERICA" label={t("unit.un")}>
          <Controls names={["instruction", "address", "page", "sweeps", "tape"]} />
        </Plate>
      </div>
      <div className="elda-row elda-console">
        <Plate unit="QC" legend="QUADRO DI COMANDO" label={t("unit.qc")} dark>
          <div className="elda-keys">
            <Controls names={["start", "stop", "clear", "clear-all"]} />
          </div>
          <div className="elda-keys">
            <Controls names={["set-up-average", "set-up-amplitude", "set-up-interval", "set-up-latency"]} />
          </div>
          <div className="elda-keys">
            <Controls names={["plot", "punch", "dump"]} />
          </div>
          <div className="elda-lamps">
            <Controls names={["sync-lamp", "overflow-lamp", "clip-lamp", "loss-lamp"]} />
          </div>
          <Controls names={["tally"]} />
        </Plate>
      </div>
    </div>
  );
}
