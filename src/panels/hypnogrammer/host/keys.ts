// What the keyboard's other keys do.

import { clamp } from "../../../engine/dsp/clamp.ts";
import { type Computer, PARTS } from "./computer.ts";
import { PROGRAMMED, turnTo } from "./menus.ts";
import { chosenFile, recall, replacing } from "./tape.ts";
import { say } from "./text/index.ts";

const LONGEST_ENTRY = 10;

export function move(host: Computer, by: 1 | -1): void {
  const { page, rows, files, exam, question } = host.state;
  if (question) return;
  const counts = { menu: PARTS.length, program: PROGRAMMED.length, acquire: exam?.epochs.length, tape: files?.length };
  // The plot counts back from its last epoch.
  const row = rows[page] + (page === "acquire" ? -by : by);
  host.choose(page, clamp(row, 0, Math.max(1, counts[page] ?? 0) - 1));
}

/** A number is always a setting's new value, so typing one turns to that page. */
export function type(host: Computer, character: string): void {
  if (host.state.page !== "program") host.show("program");
  host.store.setState(({ entry }) => ({ entry: (entry + character).slice(0, LONGEST_ENTRY), question: undefined }));
}

/** Takes back a character, or else a question, or else a page. */
export function back(host: Computer): void {
  const { entry, question, page } = host.state;
  if (entry && !question) host.store.setState({ entry: entry.slice(0, -1) });
  else host.show(question ? page : "menu");
}

export function endLine(host: Computer): void {
  const state = host.state;
  const { page, rows, entry } = state;
  const chosen = chosenFile(state);
  if (state.question) return;
  if (page === "menu") turnTo(host, PARTS[rows.menu]);
  else if (page === "acquire") host.choose(page, 0);
  else if (page === "tape") chosen && recall(host, chosen);
  else if (entry) host.send(`SET ${PROGRAMMED[rows.program]} ${entry}`);
  else host.print(say("note.noEntry"));
  host.store.setState({ entry: "" });
}

export const calibrate = (host: Computer): void => host.send("CALIBRATE");

export const clearRam = (host: Computer): void =>
  host.ask(say("ask.clear"), { label: "soft.clear", press: () => host.send("CLEAR") });

export function newExam(host: Computer): void {
  replacing(host, () => {
    host.program.acquisition.load(undefined);
    host.show("acquire");
    host.print(say("note.new"));
  });
}

export function toggleSound(host: Computer): void {
  const sound = !host.state.sound;
  try {
    host.beeper.switchTo(sound);
    host.store.setState({ sound });
  } catch {
    host.print(say("note.silent"), "error");
  }
}

/** Wraps a key's work: the printer's last message is stale once another key is pressed. */
export function pressing(host: Computer, work: () => void): void {
  host.store.setState({ printed: undefined });
  work();
}

/** What a key of the user's own keyboard does while the computer has the focus. */
export function workOf(host: Computer, key: string): (() => void) | undefined {
  if (/^[\d.,]$/.test(key)) return () => type(host, key === "," ? "." : key);
  if (key === "ArrowUp" || key === "ArrowDown") return () => move(host, key === "ArrowUp" ? -1 : 1);
  if (key === "Backspace" || key === "Escape") return () => back(host);
  // Otherwise Enter presses the key that has the focus.
  return key === "Enter" && host.state.entry ? () => endLine(host) : undefined;
}
