// "Descrizione del sistema": in remote, the host controls all of the instrument's functions.

import { type Notice, UserError } from "../../../notice.ts";
import { type ChoiceSetting, type NumberSetting, parseSetting } from "../../../settings.ts";
import type { HypnoFrame } from "../frame.ts";
import { type HypnoSettings, SETTINGS, type SettingName } from "../settings.ts";
import type { ReadLine } from "./line-reader.ts";
import { LONGEST_COMMAND, referenceLine, statusLine } from "./protocol.ts";
import { say } from "./text/index.ts";

/** All that the serial port sees of the instrument. */
export interface Controlled {
  readonly settings: HypnoSettings;
  readonly frame: Pick<HypnoFrame, "ink" | "memory" | "reference" | "timeS"> | undefined;
  /** Any value that changes when another signal is connected. Undefined while there is none. */
  readonly source: unknown;
  readonly running: boolean;
  change(changes: Partial<HypnoSettings>): void;
  run(running: boolean): void;
  clear(): void;
}

/** How each command is written, and the fewest and most words that follow it. */
const FORMS = {
  HELP: ["HELP [name]", 0, 1],
  STATUS: ["STATUS", 0, 0],
  REMOTE: ["REMOTE", 0, 0],
  LOCAL: ["LOCAL", 0, 0],
  GET: ["GET [name]", 0, 1],
  SET: ["SET name value", 2, 2],
  START: ["START", 0, 0],
  STOP: ["STOP", 0, 0],
  CALIBRATE: ["CALIBRATE", 0, 0],
  CLEAR: ["CLEAR", 0, 0],
  DUMP: ["DUMP [OFF]", 0, 1],
} as const;
type Verb = keyof typeof FORMS;

const IN_STAND_ALONE: readonly Verb[] = ["HELP", "STATUS", "REMOTE"];
export const NAMES = Object.keys(SETTINGS) as SettingName[];
export const NO_REFERENCE = { state: "waiting", hz: Number.NaN } as const;

export const valueLine = (settings: HypnoSettings, name: SettingName): string => `VAL ${name} ${settings[name]}`;
const refusal = (code: string, notice: Notice) => [`ERR ${code} ${notice.text}`];

/** For a name that is not declared, `parseSetting` throws the error that lists those that are. */
function declared(word: string): SettingName {
  const name = word.toLowerCase();
  if (!Object.hasOwn(SETTINGS, name)) parseSetting(SETTINGS, name, "");
  return name as SettingName;
}

function help(word: string | undefined): string[] {
  if (word === undefined) {
    return (Object.keys(FORMS) as Verb[]).map((verb) => `${FORMS[verb][0].padEnd(15)}${say(`help.${verb}`).text}`);
  }
  const setting = SETTINGS[declared(word)] as ChoiceSetting | NumberSetting;
  const admits =
    "options" in setting
      ? say("help.choice", { options: setting.options.join(", "), default: setting.default })
      : say("help.range", { min: setting.min, max: setting.max, default: setting.default });
  const unit = setting.unit ? [say("help.unit", { unit: setting.unit })] : [];
  return [setting.meaning, admits, ...unit].map(({ text }) => text);
}

function perform(verb: Verb, [first, second]: string[], instrument: Controlled, dump: (on: boolean) => string[]) {
  const { frame, settings, running } = instrument;
  if (verb === "HELP") return help(first).map((text) => `; ${text}`);
  if (verb === "GET") return (first ? [declared(first)] : NAMES).map((name) => valueLine(settings, name));
  if (verb === "DUMP") return dump(first === undefined);
  if (verb === "STATUS") {
    const reference = referenceLine(frame?.reference ?? NO_REFERENCE);
    return [statusLine(settings.control === "remote", running), reference, `RAM ${frame?.memory.length ?? 0}`];
  }
  if (verb === "SET") {
    const name = declared(first);
    instrument.change({ [name]: parseSetting(SETTINGS, name, second) });
    return [valueLine(instrument.settings, name)];
  }
  if (verb === "REMOTE" || verb === "LOCAL")
    instrument.change({ control: verb === "LOCAL" ? "stand-alone" : "remote" });
  if (verb === "START" || verb === "STOP") instrument.run(verb === "START");
  if (verb === "CLEAR") instrument.clear();
  if (verb === "CALIBRATE") {
    instrument.change({ reference: "auto", "reference-from": Math.floor(frame?.timeS ?? 0), "reference-to": "auto" });
  }
  return [];
}

/** Carries out a line from the host. The answer always ends in one `OK` or `ERR` line. */
export function obey({ text, fault }: ReadLine, instrument: Controlled, dump: (on: boolean) => string[]): string[] {
  if (fault) return refusal(fault.toUpperCase(), say(`error.${fault}`, { most: LONGEST_COMMAND }));
  const [word, ...words] = text.split(/[ =]+/);
  if (!Object.hasOwn(FORMS, word.toUpperCase())) return refusal("UNKNOWN", say("error.unknown", { word }));
  const verb = word.toUpperCase() as Verb;
  if (instrument.settings.control !== "remote" && !IN_STAND_ALONE.includes(verb)) {
    return refusal("LOCAL", say("error.local", { verb }));
  }
  const [form, fewest, most] = FORMS[verb];
  const strayWord = verb === "DUMP" && words.some((each) => each.toUpperCase() !== "OFF");
  if (words.length < fewest || words.length > most || strayWord) return refusal("FORM", say("error.form", { form }));
  if (verb === "START" && instrument.source === undefined) return refusal("TAPE", say("error.tape"));
  try {
    return [...perform(verb, words, instrument, dump), `OK ${verb}`];
  } catch (error) {
    if (error instanceof UserError) return refusal("SETTING", error.notice);
    throw error;
  }
}
