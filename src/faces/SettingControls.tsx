// Controls that take their range, detents, default, unit and name from a setting's declaration.

import type { ComponentType } from "react";
import { useStore } from "zustand";
import { Knob, type KnobProps } from "../controls/Knob.tsx";
import { RotarySwitch } from "../controls/RotarySwitch.tsx";
import { Toggle } from "../controls/Toggle.tsx";
import type { Setting, SettingValue } from "../engine/settings.ts";
import { formatNumber, translate, useText } from "../text/catalogue.ts";
import { Field } from "./Field.tsx";
import { useRig } from "./hooks.ts";
import { words } from "./text/index.ts";

/** A component that lays out some of a panel's controls by their names. */
export function placing<Name extends string>(controls: Readonly<Record<Name, ComponentType>>) {
  return ({ names }: { names: readonly Name[] }) =>
    names.map((name) => {
      const Control: ComponentType = controls[name];
      return <Control key={name} />;
    });
}

interface Bound {
  readonly name: string;
  readonly legend: string;
  readonly disabled?: boolean;
}

function useDeclared(name: string) {
  const rig = useRig();
  const setting = rig.instrument.settings[name];
  const value = useStore(rig.plugging.store, (state) => state.settings[name]);
  if (!setting) throw new Error(`no setting "${name}" is declared`);
  const onChange = (next: SettingValue) => rig.change({ [name]: next });
  return { setting, value, onChange, label: translate(setting.label) };
}

export function withUnit(value: SettingValue, { unit }: Pick<Setting, "unit">, decimals?: number): string {
  if (typeof value === "string") return value;
  const number = formatNumber(value, decimals);
  return unit ? `${number}${unit === "×" ? "" : " "}${unit}` : number;
}

interface SettingKnobProps extends Bound, Pick<KnobProps, "marks" | "cap" | "taper"> {
  format?(value: number): string;
  /** Where the knob stands while the setting is on `auto`. */
  readonly found?: number;
}

export function SettingKnob({ found, format, ...props }: SettingKnobProps) {
  const t = useText(words);
  const { setting, value, ...bound } = useDeclared(props.name);
  if (!("min" in setting)) throw new Error(`"${props.name}" has no range`);
  const { min, max, step } = setting;
  const automatic = typeof value !== "number";
  const shown = automatic ? (found ?? min) : value;
  const worded = format ?? ((each: number) => withUnit(each, setting));
  return (
    <Knob
      {...props}
      {...bound}
      {...{ min, max, step }}
      value={shown}
      defaultValue={setting.default === "auto" ? shown : setting.default}
      onReset={() => bound.onChange(setting.default)}
      format={(each) => {
        if (!automatic || each !== shown) return worded(each);
        return found === undefined ? t("field.auto") : t("field.found", { value: worded(each) });
      }}
    />
  );
}

/** How a position is engraved and spoken, where its value and unit will not do. */
export interface Position {
  readonly mark?: string;
  readonly text?: string;
  readonly inert?: boolean;
}

interface SettingSwitchProps extends Bound {
  position?(option: SettingValue): Position | undefined;
}

function useOptions({ name, position }: SettingSwitchProps) {
  const { setting, ...bound } = useDeclared(name);
  if (!("options" in setting)) throw new Error(`"${name}" has no detents`);
  const options = setting.options.map((value) => {
    const { mark = String(value), text = withUnit(value, setting), inert } = position?.(value) ?? {};
    return { value, mark, text, inert };
  });
  return { ...bound, options, defaultValue: setting.default };
}

export function SettingSwitch(props: SettingSwitchProps) {
  return <RotarySwitch name={props.name} legend={props.legend} disabled={props.disabled} {...useOptions(props)} />;
}

/** For a setting with two options. The second is up. */
export function SettingToggle(props: SettingSwitchProps) {
  const t = useText(words);
  const { value, onChange, label, options } = useOptions(props);
  const [down, up] = options;
  const on = value === up.value;
  return (
    <Toggle
      name={props.name}
      legend={props.legend}
      disabled={props.disabled}
      label={up.value === "on" ? label : t("field.state", { label, value: up.text })}
      caption={t("field.state", { label, value: (on ? up : down).text })}
      marks={[down.mark, up.mark]}
      on={on}
      onChange={(next) => onChange((next ? up : down).value)}
    />
  );
}

/** A typed setting on the desk. Emptying it restores the default; `found` is what `auto` stands for now. */
export function SettingField({ name, found, disabled }: { name: string; found?: string; disabled?: boolean }) {
  const t = useText(words);
  const { setting, value, onChange, label } = useDeclared(name);
  const isTime = setting.unit === "s";
  return (
    <Field
      label={setting.unit && !isTime ? t("field.unit", { label, unit: setting.unit }) : label}
      kind={isTime ? "time" : "number"}
      value={typeof value === "number" ? value : undefined}
      placeholder={found === undefined ? t("field.auto") : t("field.found", { value: found })}
      disabled={disabled}
      onChange={(next) => onChange(next ?? setting.default)}
    />
  );
}
