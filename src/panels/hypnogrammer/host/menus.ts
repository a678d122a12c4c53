// What the four soft keys do on each page.

import { rounded } from "../../../engine/dsp/statistics.ts";
import { NAMES } from "../../../engine/instruments/hypnogrammer/remote/commands.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import type { ChoiceSetting, NumberSetting, SettingValue } from "../../../engine/settings.ts";
import { send } from "./cable.ts";
import { type HostState, PARTS, type Page, type SoftKey, type SoftKeys, show } from "./store.ts";
import { chosenFile, erase, readCatalogue, recall, replacing, store } from "./tape.ts";
import type { Entry } from "./text/index.ts";

/** The power and the mode have keys of their own, and stepping past either would cut the host off. */
export const PROGRAMMED = NAMES.filter((name) => name !== "power" && name !== "control");

export function turnTo(page: Page): void {
  show(page);
  if (page === "tape") void readCatalogue();
}

/** The next value up or down, or undefined at the end of the range. */
function stepped(setting: ChoiceSetting | NumberSetting, value: SettingValue, by: 1 | -1): SettingValue | undefined {
  if ("options" in setting) return setting.options[setting.options.indexOf(value) + by];
  if (typeof value !== "number") return by > 0 ? setting.min : undefined;
  const next = Math.min(setting.max, Math.max(setting.min, rounded(value + by * setting.step, 6)));
  if (next !== value) return next;
  return by < 0 && setting.default === "auto" ? "auto" : undefined;
}

const MENU: SoftKey = { label: "soft.menu", press: () => turnTo("menu") };
const REMOTE: SoftKey = { label: "soft.remote", press: () => send("REMOTE"), suggested: true };
const key = (label: SoftKey["label"], possible: unknown, press: () => void): SoftKey => ({
  label,
  press: possible ? press : undefined,
});

function programKeys({ settings, rows }: HostState): SoftKey[] {
  const name = PROGRAMMED[rows.program];
  const [setting, value] = [SETTINGS[name], settings[name]];
  const setTo = (label: SoftKey["label"], next: SettingValue | undefined) =>
    key(label, next !== undefined && next !== value, () => send(`SET ${name} ${next}`));
  const step = (by: 1 | -1) => (value === undefined ? undefined : stepped(setting, value, by));
  return [setTo("soft.less", step(-1)), setTo("soft.more", step(1)), setTo("soft.default", setting.default)];
}

function acquireKeys({ open, running, dumpCount, exam }: HostState): SoftKey[] {
  const start = () => (open ? send("START") : replacing(() => send("START")));
  return [
    open && running
      ? key("soft.stop", true, () => send("STOP"))
      : { label: "soft.start", press: start, suggested: !exam },
    dumpCount === undefined
      ? key("soft.dump", true, () => replacing(() => send("DUMP")))
      : key("soft.cancel", true, () => send("DUMP OFF")),
  ];
}

export function softKeys(state: HostState): SoftKeys {
  if (state.question) return state.question.keys;
  const remote = state.link === "remote";
  const storeKey = key("soft.store", state.unstored && !state.tapeBusy, () => void store());
  const chosen = state.tapeBusy ? undefined : chosenFile(state);
  switch (state.page) {
    case "menu":
      return [
        remote ? key("soft.local", true, () => send("LOCAL")) : REMOTE,
        ...PARTS.map((part) => ({
          ...key(`soft.${part}`, true, () => turnTo(part)),
          suggested: remote && part === "acquire" && !state.exam,
        })),
      ];
    case "program":
      return [...(remote ? programKeys(state) : [REMOTE, undefined, undefined]), MENU];
    case "acquire":
      return [...(remote ? acquireKeys(state) : [REMOTE, undefined]), storeKey, MENU];
    case "tape":
      return [
        storeKey,
        key("soft.recall", chosen, () => chosen && recall(chosen)),
        key("soft.erase", chosen, () => chosen && erase(chosen)),
        MENU,
      ];
  }
}

/** What to do next. */
export function hintOf({ page, link, open, exam }: HostState): Extract<Entry, `hint.${string}`> {
  if (page === "acquire" && exam) return open ? "hint.acquiring" : "hint.exam";
  return link === "remote" || page === "tape" ? `hint.${page}` : "hint.take";
}
