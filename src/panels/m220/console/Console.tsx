import { Key } from "../../../controls/Key.tsx";
import { Screw, Section } from "../../../controls/Plate.tsx";
import { Toggle } from "../../../controls/Toggle.tsx";
import { SETTINGS } from "../../../engine/instruments/m220/settings.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench, usePlanned } from "../bench.ts";
import { quantitiesOf } from "../quantities.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { chooseProgram, PatchField } from "./PatchField.tsx";
import { Alarms, Registers } from "./Registers.tsx";
import "./console.css";

const ENGRAVED = {
  program: { ecg: "ЭКГ", breath: "ПГ", eog: "ЭОГ", eeg: "ЭЭГ", limits: "ДОП.", digitise: "ВВОД" },
  source: { amplifier: "УСИЛ.", tape: "РМ-09" },
  curve: { auto: "АВТ", ecg: "ЭКГ", seismo: "СКГ", eeg: "ЭЭГ", eog: "ЭОГ", sphygmo: "СФГ", pneumo: "ПГ", slow: "t°" },
  filter: { none: "НЕТ", average: "СРЕД", legendre: "ЛЕЖ", fourier: "ФУР", exponential: "ЭКСП", series: "РЯД" },
  plot: {
    trend: "ХОД",
    histogram: "ГИСТ",
    auto: "АКФ",
    cross: "ВКФ",
    curves: "КРИВ",
    spectrum: "СПЕК",
    response: "АЧХ",
  },
  marks: { off: "ВЫКЛ", on: "ВКЛ" },
} as const;

type Worded = Exclude<keyof typeof ENGRAVED, "program">;
type Entry = { [Name in Worded]: `${Name}.${keyof (typeof ENGRAVED)[Name] & string}` }[Worded];

/** The props of a switch whose positions are engraved in Russian and spoken in the user's language. */
function useWorded() {
  const t = useText(words);
  return (name: Worded) => ({
    name,
    position: (option: string | number) => ({
      mark: (ENGRAVED[name] as Record<string, string>)[option],
      text: t(`${name}.${option}` as Entry),
    }),
  });
}

const storing = select(bench.frames, (frame) => frame.stored > 0);

function InputRow() {
  const t = useText(words);
  const worded = useWorded();
  const [plannedBits, rateHz, deferred] = [usePlanned("bits"), usePlanned("rateHz"), usePlanned("deferred")];
  const program = useSetting(bench, "program");
  const automatic = { mark: "АВТ", text: t("converter.auto", { bits: plannedBits ?? 7 }) };
  return (
    <div className="m220-row">
      <Section name="input" legend="АЦЭМС-1" label={t("section.input")}>
        <SettingToggle {...worded("source")} legend="ВХОД" />
        <SettingSwitch {...worded("curve")} legend="ПОЛОСА" />
        <SettingKnob name="gain" legend="УСИЛЕНИЕ" taper="log" marks={[0.1, 0.3, 1, 3, 10]} />
        <SettingKnob name="rate" legend="ОРД/СЕК" taper="log" marks={[5, 50, 500, 5000]} found={rateHz} />
        <SettingSwitch
          name="converter"
          legend="РАЗРЯДЫ"
          position={(bits) => (bits === "auto" ? automatic : undefined)}
        />
      </Section>
      <Section name="core" legend="МОЗУ" label={t("section.core")}>
        <SettingToggle
          name="mode"
          legend="РЕЖИМ"
          position={(mode) => ({ mark: mode === 1 ? "I" : "II", text: t(mode === 1 ? "mode.1" : "mode.2") })}
        />
        <Key
          name="compute"
          legend="СЧЁТ"
          label={t("key.compute")}
          tone="red"
          lit={storing}
          disabled={!deferred}
          onPress={() => bench.act("compute")}
        />
      </Section>
      <Section name="program" legend="ПРОГРАММА" label={t("section.program")}>
        {SETTINGS.program.options.map((each) => (
          <Key
            key={each}
            name={`program-${each}`}
            legend={ENGRAVED.program[each]}
            label={t(`program.${each}`)}
            latched={each === program}
            onPress={() => chooseProgram(each)}
          />
        ))}
      </Section>
    </div>
  );
}

function OutputRow() {
  const t = useText(words);
  const worded = useWorded();
  const plannedTerms = usePlanned("terms");
  const filter = useSetting(bench, "filter");
  const plot = useSetting(bench, "plot");
  const enlarge = useSetting(bench, "enlarge");
  const quantities = quantitiesOf(useSetting(bench, "program"));
  const frozen = usePanel((state) => state.frozen);
  function quantityAt(position: string | number) {
    const index = Math.min(Number(position), quantities.length) - 1;
    return { text: t(`quantity.${quantities[index]}`), inert: Number(position) > quantities.length };
  }
  return (
    <div className="m220-row">
      <Section name="smoothing" legend="СГЛАЖИВАНИЕ" label={t("section.smoothing")}>
        <SettingSwitch {...worded("filter")} legend="ФИЛЬТР" />
        <SettingKnob
          name="l"
          legend="ТОЧКИ l"
          marks={[1, 5, 10, 15, 20, 25]}
          disabled={!["average", "legendre", "fourier"].includes(filter)}
        />
        <SettingKnob name="beta" legend="β" marks={[1, 1.5, 2]} disabled={filter !== "fourier"} />
        <SettingKnob name="alpha" legend="α" taper="log" marks={[0.01, 0.1, 1]} disabled={filter !== "exponential"} />
        <SettingKnob
          name="terms"
          legend="ЧЛЕНЫ r"
          taper="log"
          marks={[1, 100, 10_000]}
          found={plannedTerms}
          format={(terms) => formatNumber(terms, 0)}
          disabled={filter !== "series"}
        />
      </Section>
      <Section name="tube" legend="И-4М" label={t("section.tube")}>
        <Toggle
          name="freeze"
          legend="КАДР"
          label={t("toggle.freeze")}
          marks={["ХОД", "СТОП"]}
          on={frozen}
          onChange={(on) => usePanel.setState({ frozen: on })}
        />
        <SettingSwitch name="enlarge" legend="МАСШТАБ" />
        <SettingKnob name="stretch" legend="УЧАСТОК" marks={[0, 50, 100]} disabled={enlarge === 1} />
        <SettingToggle {...worded("marks")} legend="МЕТКИ" />
      </Section>
      <Section name="plotter" legend="ДРП-2" label={t("section.plotter")}>
        <SettingSwitch {...worded("plot")} legend="ГРАФИК" />
        <SettingSwitch
          name="quantity"
          legend="ВЕЛИЧИНА"
          position={quantityAt}
          disabled={["curves", "spectrum", "response"].includes(plot)}
        />
      </Section>
    </div>
  );
}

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
      <PatchField />
      <InputRow />
      <OutputRow />
      {[20, 75, 130, 160].map((angle) => (
        <Screw key={angle} angle={angle} className="m220-screw" />
      ))}
    </section>
  );
}
