// What the four soft keys do on each page.

import { rounded } from "../../../engine/dsp/statistics.ts";
import { NAMES } from "../../../engine/instruments/hypnogrammer/remote/commands.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import type { ChoiceSetting, NumberSetting, SettingValue } from "../../../engine/settings.ts";
import { type Computer, type HostState, PARTS, type Page, type SoftKey, type SoftKeys } from "./computer.ts";
import { chosenFile, erase, readCatalogue, recall, replacing, store } from "./tape.ts";
import type { Entry } from "./text/index.ts";

/** The power and the mode have keys of their own, and stepping past either would cut the host off. */
export const PROGRAMMED = NAMES.filter((name) => name !== "power" && name !== "control");

export function turnTo(host: Computer, page: Page): void {
  host.show(page);
  if (page === "tape") void readCatalogue(host);
}

/** The next value up or down, or undefined at the end of the range. */
function stepped(setting: ChoiceSetting | NumberSetting, value: SettingValue, by: 1 | -1): SettingValue | undefined {
  if ("options" in setting) return setting.options[setting.options.indexOf(value) + by];
  if (typeof value !== "number") return by > 0 ? setting.min : undefined;
  const next = Math.min(setting.max, Math.max(setting.min, rounded(value + by * setting.step, 6)));
  if (next !== value) return next;
  return by < 0 && setting.default === "auto" ? "auto" : undefined;
}

const key = (label: SoftKey["label"], possible: unknown, press: () => void): SoftKey => ({
  label,
  press: possible ? press : undefined,
});

function programKeys(host: Computer, { settings, rows }: HostState): SoftKey[] {
  const name = PROGRAMMED[rows.program];
  const [setting, value] = [SETTINGS[name], settings[name]];
  const setTo = (label: SoftKey["label"], next: SettingValue | undefined) =>
    key(label, next !== undefined && next !== value, () => host.send(`SET ${name} ${next}`));
  const step = (by: 1 | -1) => (value === undefined ? undefined : stepped(setting, value, by));
  return [setTo("soft.less", step(-1)), setTo("soft.more", step(1)), setTo("soft.default", setting.default)];
}

function acquireKeys(host: Computer, { open, running, dumpCount, exam }: HostState): SoftKey[] {
  const start = () => (open ? host.send("START") : replacing(host, () => host.send("START")));
  return [
    open && running
      ? key("soft.stop", true, () => host.send("STOP"))
      : { label: "soft.start", press: start, suggested: !exam },
    dumpCount === undefined
      ? key("soft.dump", true, () => replacing(host, () => host.send("DUMP")))
      : key("soft.cancel", true, () => host.send("DUMP OFF")),
  ];
}

export function softKeys(host: Computer, state: HostState): SoftKeys {
  if (state.question) return state.question.keys;
  const menu: SoftKey = { label: "soft.menu", press: () => turnTo(host, "menu") };
  const takeOver: SoftKey = { label: "soft.remote", press: () => host.send("REMOTE"), suggested: true };
  const tapeBusy = state.tapeJobs > 0 || state.storing;
  const remote = state.contact === "remote";
  const storeKey = key("soft.store", state.unstored && !tapeBusy, () => void store(host));
  const chosen = tapeBusy ? undefined : chosenFile(state);
  switch (state.page) {
    case "menu":
      return [
        remote ? key("soft.local", true, () => host.send("LOCAL")) : takeOver,
        ...PARTS.map((part) => ({
          ...key(`soft.${part}`, true, () => turnTo(host, part)),
          suggested: remote && part === "acquire" && !state.exam,
        })),
      ];
    case "program":
      return [...(remote ? programKeys(host, state) : [takeOver, undefined, undefined]), menu];
    case "acquire":
      return [...(remote ? acquireKeys(host, state) : [takeOver, undefined]), storeKey, menu];
    case "tape":
      return [
        storeKey,
        key("soft.recall", chosen, () => chosen && recall(host, chosen)),
        key("soft.erase", chosen, () => chosen && erase(host, chosen)),
        menu,
      ];
  }
}

/** What to do next. */
export function hintOf({ page, contact, open, exam }: HostState): Extract<Entry, `hint.${string}`> {
  if (page === "acquire" && exam) return open ? "hint.acquiring" : "hint.exam";
  return contact === "remote" || page === "tape" ? `hint.${page}` : "hint.take";
}
