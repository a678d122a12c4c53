import { Screw, Section } from "../../../controls/Plate.tsx";
import { placing } from "../../../faces/SettingControls.tsx";
import { useText } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { CONTROLS } from "./controls.tsx";
import { Alarms, Registers } from "./Registers.tsx";
import "./console.css";

const Controls = placing(CONTROLS);

export function Console() {
  const t = useText(words);
  return (
    <section className="m220-steel m220-console" aria-label={t("console.label")}>
      <div className="m220-board">
        <p className="m220-badge" lang="ru" translate="no">
          <b>М-220</b>
          ЭЦВМ · СССР
        </p>
        <Registers />
        <Alarms />
      </div>
      <Controls names={["patch"]} />
      <div className="m220-row">
        <Section name="input" legend="АЦЭМС-1" label={t("section.input")}>
          <Controls names={["source", "curve", "gain", "rate", "converter"]} />
        </Section>
        <Section name="core" legend="МОЗУ" label={t("section.core")}>
          <Controls names={["mode", "compute"]} />
        </Section>
        <Section name="program" legend="ПРОГРАММА" label={t("section.program")}>
          <Controls
            names={[
              "program-ecg",
              "program-breath",
              "program-eog",
              "program-eeg",
              "program-limits",
              "program-digitise",
            ]}
          />
        </Section>
      </div>
      <div className="m220-row">
        <Section name="smoothing" legend="СГЛАЖИВАНИЕ" label={t("section.smoothing")}>
          <Controls names={["filter", "l", "beta", "alpha", "terms"]} />
        </Section>
        <Section name="tube" legend="И-4М" label={t("section.tube")}>
          <Controls names={["freeze", "enlarge", "stretch", "marks"]} />
        </Section>
        <Section name="plotter" legend="ДРП-2" label={t("section.plotter")}>
          <Controls names={["plot", "quantity"]} />
        </Section>
      </div>
      {[20, 75, 130, 160].map((angle) => (
        <Screw key={angle} angle={angle} className="m220-screw" />
      ))}
    </section>
  );
}
