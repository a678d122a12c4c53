import { Screw, Section } from "../../../controls/Plate.tsx";
import { placing } from "../../../faces/SettingControls.tsx";
import { useText } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { DISPLAYS } from "./displays.tsx";
import { KEYS } from "./keys.tsx";
import { KNOBS } from "./knobs.tsx";
import "./rack.css";

export const CONTROLS = { ...DISPLAYS, ...KNOBS, ...KEYS };

const Controls = placing(CONTROLS);

function Ear({ angles }: { angles: readonly [number, number] }) {
  return (
    <div className="hypno-ear" aria-hidden="true">
      <Screw angle={angles[0]} />
      <span className="hypno-handle" />
      <Screw angle={angles[1]} />
    </div>
  );
}

/** The instrument's 19-inch case. */
export function Case() {
  const t = useText(words);
  return (
    <section className="hypno-case" aria-label={t("case.label")}>
      <Ear angles={[20, 115]} />
      <div className="hypno-plate">
        <div className="hypno-displays">
          <p className="hypno-brand" lang="it" translate="no">
            <b>
              HYPNO
              <wbr />
              GRAMMER<i>/1</i>
            </b>
            I.E.I. · C.N.R. · PISA
          </p>
          <div className="hypno-window">
            <Controls names={["stored", "crossings", "frequency", "threshold", "sigma"]} />
          </div>
          <div className="hypno-lamps">
            <Controls names={["below", "fault", "doubt"]} />
          </div>
          <div className="hypno-delta">
            <Controls names={["delta"]} />
            <div className="hypno-lamps">
              <Controls names={["rule-1-fired", "rule-2-fired"]} />
            </div>
          </div>
        </div>
        <div className="hypno-row">
          <Section legend="INGRESSO" label={t("section.input")}>
            <Controls names={["input", "time-constant", "low-pass", "high-pass"]} />
          </Section>
          <Section legend="BASE TEMPI" label={t("section.timing")}>
            <Controls names={["speed", "epoch"]} />
          </Section>
          <Section legend="SONNO DELTA" label={t("section.delta")}>
            <Controls names={["reference", "coefficient", "required", "allowed", "allowed-count", "rule-2"]} />
          </Section>
        </div>
        <div className="hypno-row">
          <Section legend="TASTIERA" label={t("section.keys")} className="hypno-keys">
            <Controls names={["power", "start", "stop", "calibrate", "plot", "clear", "control"]} />
          </Section>
          <Section legend="MEMORIA" label={t("section.memory")} className="hypno-memory">
            <Controls names={["ram", "full"]} />
          </Section>
          <Section legend="USCITE" label={t("section.outputs")} className="hypno-sockets">
            <Controls names={["jack-eeg", "jack-x", "jack-y1", "jack-y2", "jack-y3"]} />
          </Section>
        </div>
      </div>
      <Ear angles={[70, 160]} />
    </section>
  );
}
