import { decimalOf } from "./decimal.ts";
import { type Notice, UserError } from "./notice.ts";
import { say } from "./text/index.ts";

interface Declared {
  readonly unit?: string;
  /** Whether the original had this control, or we added it. */
  readonly origin: "paper" | "ours";
  /** A few words for a caption, and a sentence for the reference table. */
  readonly label: Notice;
  readonly meaning: Notice;
  /** By default, the pass. */
  readonly affects?: Affected;
  /** Whether it leaves the pass alone. It says less than `affects`, and is there for programs that read it. */
  readonly late?: boolean;
}

/** The stages of the work, last first: what is shown, the result, and the pass over the samples. */
const STAGES = ["view", "result", "pass"] as const;
export type Affected = (typeof STAGES)[number];

/** The part of a declaration for a setting that acts only after the pass. */
export const affecting = <S extends Exclude<Affected, "pass">>(affects: S) => ({ affects, late: true }) as const;

export interface ChoiceSetting extends Declared {
  readonly options: readonly (string | number)[];
  readonly default: string | number;
}

export interface NumberSetting extends Declared {
  readonly min: number;
  readonly max: number;
  /** The finest step of its knob. A step of 1 admits only whole numbers. */
  readonly step: number;
  /** A setting that defaults to `auto` is found from the recording until the user gives a number. */
  readonly default: number | "auto";
  /** The value that it really takes, where a switch raises a number to its next step. */
  readonly detentOf?: (value: number) => number;
  /** The useful range to sweep. That of a level in the recording's unit is in `times` what `auto` finds. */
  readonly sweep?:
    | readonly [from: number, to: number, step: number]
    | { readonly times: readonly [from: number, to: number] };
}

/** A setting with a syntax of its own, such as a patch. */
export interface TextSetting extends Declared {
  readonly default: string;
  /** Gives the text in its standard form, or throws a UserError. */
  parse(text: string): string;
  /** The values to sweep, in their standard form. Without them it cannot be an axis on the page. */
  readonly sweep?: readonly string[];
}

export type Setting = ChoiceSetting | NumberSetting | TextSetting;
export type Declarations = Readonly<Record<string, Setting>>;
export type SettingValue = string | number;
export type Settings = Readonly<Record<string, SettingValue>>;

type ValueOf<S> = S extends { options: readonly (infer Option)[] }
  ? Option
  : S extends { parse: unknown }
    ? string
    : S extends { default: "auto" }
      ? number | "auto"
      : number;

/** The values that a set of declarations admits. */
export type ValuesOf<D> = { readonly [Name in keyof D]: ValueOf<D[Name]> };

export function defaultsOf<D extends Declarations>(declarations: D): ValuesOf<D> {
  return Object.fromEntries(Object.entries(declarations).map(([name, each]) => [name, each.default])) as ValuesOf<D>;
}

/**
 * A copy of the settings whose layout in V8 does not depend on their values. Otherwise a knob's first step from a
 * whole number to a fraction changes that layout, and every optimised loop that reads a setting is compiled again.
 */
export function steady(settings: Settings): Settings {
  // A field that has held a non-number takes any value afterwards.
  return Object.assign(Object.fromEntries(Object.keys(settings).map((name) => [name, null])), settings);
}

export function settingNamed(declarations: Declarations, name: string): Setting {
  if (Object.hasOwn(declarations, name)) return declarations[name];
  throw new UserError(say("setting.unknown", { name, names: Object.keys(declarations).join(", ") }));
}

/** The value that `given` means for a setting, or an error that says what the setting admits. */
export function parseSetting(declarations: Declarations, name: string, given: SettingValue): SettingValue {
  const setting = settingNamed(declarations, name);
  if ("parse" in setting) return setting.parse(String(given));
  const text = String(given).trim().toLowerCase();
  const number = decimalOf(text);
  if ("options" in setting) {
    const option = setting.options.find((each) => each === number || String(each).toLowerCase() === text);
    if (option !== undefined) return option;
    throw new UserError(say("setting.choice", { name, value: given, options: setting.options.join(", ") }));
  }
  const { min, max } = setting;
  const automatic = setting.default === "auto";
  const whole = setting.step === 1 && !automatic;
  if (automatic && text === "auto") return text;
  if (number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
  const entry = automatic ? "setting.numberOrAuto" : whole ? "setting.whole" : "setting.number";
  throw new UserError(say(entry, { name, value: given, min, max }));
}

/** The defaults, changed by `NAME=VALUE` pairs. */
export function parseSettings<D extends Declarations>(declarations: D, pairs: readonly string[]): ValuesOf<D> {
  const values: Record<string, SettingValue> = { ...(defaultsOf(declarations) as Settings) };
  for (const pair of pairs) {
    const at = pair.indexOf("=");
    if (at < 0) throw new UserError(say("setting.form", { pair }));
    const name = pair.slice(0, at).trim().toLowerCase();
    values[name] = parseSetting(declarations, name, pair.slice(at + 1));
  }
  return values as ValuesOf<D>;
}

/** The defaults, changed by those of some values that are given. */
export function settingsWith(declarations: Declarations, values: Partial<Settings> = {}): Settings {
  const pairs = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  return parseSettings(declarations, pairs) as Settings;
}

export const affectsOf = ({ affects, late }: Setting): Affected => affects ?? (late ? "result" : "pass");

/** The earliest stage that must be done again on going from one set of values to the other. None if they are equal. */
export function affectedBy(declarations: Declarations, before: Settings, after: Settings): Affected | undefined {
  const changed = Object.keys(declarations).filter((name) => before[name] !== after[name]);
  return STAGES.findLast((stage) => changed.some((name) => affectsOf(declarations[name]) === stage));
}

export const needsNewPass = (declarations: Declarations, before: Settings, after: Settings): boolean =>
  affectedBy(declarations, before, after) === "pass";

export const changesResult = (declarations: Declarations, before: Settings, after: Settings): boolean =>
  (affectedBy(declarations, before, after) ?? "view") !== "view";

/** The names of the settings that the pass over the samples depends on. */
export const settingsOfPass = <D extends Declarations>(declarations: D) =>
  (Object.keys(declarations) as (keyof D & string)[]).filter((name) => affectsOf(declarations[name]) === "pass");

/** The declarations as `afterglow settings` prints them. */
export function describeSettings({ settings }: { settings: Declarations }) {
  return Object.entries(settings).map(([name, setting]) => ({
    name,
    unit: setting.unit ?? "",
    ...("options" in setting && { options: setting.options }),
    ...("min" in setting && { min: setting.min, max: setting.max, step: setting.step }),
    default: setting.default,
    origin: setting.origin,
    meaning: setting.meaning.text,
  }));
}
