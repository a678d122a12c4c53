// The knobs, switches and keys of the console.

import { Key } from "../../../controls/Key.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import { Toggle } from "../../../controls/Toggle.tsx";
import { SETTINGS } from "../../../engine/instruments/m220/settings.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { formatNumber, textOf, translate } from "../../../text/catalogue.ts";
import { quantitiesOf } from "../quantities.ts";
import { usePanel, usePart, usePlanned, usePress, useRig, useSetting, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { chooseProgram, PatchField } from "./PatchField.tsx";

const t = textOf(words);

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
const worded = (name: Worded) => ({
  name,
  position: (option: string | number) => ({
    mark: (ENGRAVED[name] as Record<string, string>)[option],
    text: t(`${name}.${option}` as Entry),
  }),
});

const storing = watch((frame) => frame.stored > 0);

function ConverterSwitch() {
  const automatic = { mark: "АВТ", text: t("converter.auto", { bits: usePlanned("bits") ?? 7 }) };
  return (
    <SettingSwitch name="converter" legend="РАЗРЯДЫ" position={(bits) => (bits === "auto" ? automatic : undefined)} />
  );
}

function ProgramKey({ program }: { program: keyof typeof ENGRAVED.program }) {
  return (
    <Key
      name={`program-${program}`}
      legend={ENGRAVED.program[program]}
      label={t(`program.${program}`)}
      latched={useSetting("program") === program}
      onPress={usePress((rig) => chooseProgram(rig, program))}
    />
  );
}

/** The six keys as one switch, for a plate that has no room for them. */
function ProgramSwitch() {
  const rig = useRig();
  const { label, options, default: usual } = SETTINGS.program;
  return (
    <RotarySwitch
      name="program"
      legend="ПРОГРАММА"
      label={translate(label)}
      value={useSetting("program")}
      options={options.map((value) => ({ value, mark: ENGRAVED.program[value], text: t(`program.${value}`) }))}
      defaultValue={usual}
      onChange={(program) => chooseProgram(rig, program)}
    />
  );
}

function FreezeToggle() {
  const { panel, frames } = useRig();
  return (
    <Toggle
      name="freeze"
      legend="КАДР"
      label={t("toggle.freeze")}
      marks={["ХОД", "СТОП"]}
      on={usePanel((state) => state.frozen !== undefined)}
      onChange={(on) => panel.setState({ frozen: on ? frames.latest : undefined })}
    />
  );
}

function QuantitySwitch() {
  const quantities = quantitiesOf(useSetting("program"));
  function quantityAt(position: string | number) {
    const index = Math.min(Number(position), quantities.length) - 1;
    return { text: t(`quantity.${quantities[index]}`), inert: Number(position) > quantities.length };
  }
  const disabled = ["curves", "spectrum", "response"].includes(useSetting("plot"));
  return <SettingSwitch name="quantity" legend="ВЕЛИЧИНА" position={quantityAt} disabled={disabled} />;
}

export const CONTROLS = {
  source: () => <SettingToggle {...worded("source")} legend="ВХОД" />,
  curve: () => <SettingSwitch {...worded("curve")} legend="ПОЛОСА" />,
  gain: () => <SettingKnob name="gain" legend="УСИЛЕНИЕ" taper="log" marks={[0.1, 0.3, 1, 3, 10]} />,
  rate: () => (
    <SettingKnob name="rate" legend="ОРД/СЕК" taper="log" marks={[5, 50, 500, 5000]} found={usePlanned("rateHz")} />
  ),
  converter: ConverterSwitch,
  mode: () => (
    <SettingToggle
      name="mode"
      legend="РЕЖИМ"
      position={(mode) => ({ mark: mode === 1 ? "I" : "II", text: t(mode === 1 ? "mode.1" : "mode.2") })}
    />
  ),
  compute: () => (
    <Key
      name="compute"
      legend="СЧЁТ"
      label={t("key.compute")}
      tone="red"
      lit={usePart(storing)}
      disabled={!usePlanned("deferred")}
      onPress={usePress((rig) => rig.act("compute"))}
    />
  ),
  filter: () => <SettingSwitch {...worded("filter")} legend="ФИЛЬТР" />,
  l: () => (
    <SettingKnob
      name="l"
      legend="ТОЧКИ l"
      marks={[1, 5, 10, 15, 20, 25]}
      disabled={!["average", "legendre", "fourier"].includes(useSetting("filter"))}
    />
  ),
  beta: () => <SettingKnob name="beta" legend="β" marks={[1, 1.5, 2]} disabled={useSetting("filter") !== "fourier"} />,
  alpha: () => (
    <SettingKnob
      name="alpha"
      legend="α"
      taper="log"
      marks={[0.01, 0.1, 1]}
      disabled={useSetting("filter") !== "exponential"}
    />
  ),
  terms: () => (
    <SettingKnob
      name="terms"
      legend="ЧЛЕНЫ r"
      taper="log"
      marks={[1, 100, 10_000]}
      found={usePlanned("terms")}
      format={(terms) => formatNumber(terms, 0)}
      disabled={useSetting("filter") !== "series"}
    />
  ),
  freeze: FreezeToggle,
  enlarge: () => <SettingSwitch name="enlarge" legend="МАСШТАБ" />,
  stretch: () => (
    <SettingKnob name="stretch" legend="УЧАСТОК" marks={[0, 50, 100]} disabled={useSetting("enlarge") === 1} />
  ),
  marks: () => <SettingToggle {...worded("marks")} legend="МЕТКИ" />,
  plot: () => <SettingSwitch {...worded("plot")} legend="ГРАФИК" />,
  quantity: QuantitySwitch,
  program: ProgramSwitch,
  "program-ecg": () => <ProgramKey program="ecg" />,
  "program-breath": () => <ProgramKey program="breath" />,
  "program-eog": () => <ProgramKey program="eog" />,
  "program-eeg": () => <ProgramKey program="eeg" />,
  "program-limits": () => <ProgramKey program="limits" />,
  "program-digitise": () => <ProgramKey program="digitise" />,
  patch: PatchField,
};
