import { useStore } from "zustand";
import { significant } from "../../engine/dsp/statistics.ts";
import { capital } from "../../engine/explore/charts/subject.ts";
import { formatNumber, translate, useText } from "../../text/catalogue.ts";
import type { Panel } from "../define-panel.ts";
import { useRig } from "../hooks.ts";
import { SettingField, SettingKnob, SettingSwitch } from "../SettingControls.tsx";
import { Popover } from "./Popover.tsx";
import { effective } from "./shown.ts";
import { words } from "./text/index.ts";

/** A knob cannot be set with any sense over more steps than this. */
const MOST_STEPS = 5000;

/** For a setting that has no control of its own on the panel. */
function PlainControl({ name }: { name: string }) {
  const { instrument, analysis } = useRig();
  const setting = instrument.settings[name];
  const found = useStore(analysis.store, (state) => state.run?.outcome.found[name]);
  if ("options" in setting) return <SettingSwitch name={name} legend="" />;
  if ("min" in setting && (setting.max - setting.min) / setting.step <= MOST_STEPS) {
    return <SettingKnob name={name} legend="" found={found} />;
  }
  return <SettingField name={name} found={found === undefined ? undefined : formatNumber(significant(found, 4))} />;
}

function Chooser({ offered, knobs }: { offered: readonly string[]; knobs: readonly string[] }) {
  const t = useText(words);
  const { instrument, explore } = useRig();
  const toggle = (name: string) =>
    explore.choose({ knobs: knobs.includes(name) ? knobs.filter((each) => each !== name) : [...knobs, name] });
  return (
    <Popover face={t("knobs.add")} title={t("knobs.choose")} className="explore-add">
      <div className="explore-chooser">
        {offered.map((name) => (
          <label key={name} className="choice" title={translate(instrument.settings[name].meaning)}>
            <input type="checkbox" checked={knobs.includes(name)} onChange={() => toggle(name)} />
            {capital(translate(instrument.settings[name].label))}
          </label>
        ))}
      </div>
    </Popover>
  );
}

/** The chosen settings, as the instrument's own controls on a plate of its own finish. */
export function Knobs({ panel: { controls, plate } }: { panel: Panel }) {
  const t = useText(words);
  const { instrument, explore } = useRig();
  const knobs = useStore(explore.choices, (state) => state.knobs);
  const declarations = instrument.settings;
  const offered = effective({ declarations }).filter((name) => name in controls || !("parse" in declarations[name]));
  return (
    <>
      <section className={`explore-plate ${plate.className}`} data-legend-lang={plate.lang} aria-label={t("knobs")}>
        {knobs
          .filter((name) => offered.includes(name))
          .map((name) => {
            const Control = controls[name];
            return Control ? <Control key={name} /> : <PlainControl key={name} name={name} />;
          })}
      </section>
      <Chooser offered={offered} knobs={knobs} />
    </>
  );
}
