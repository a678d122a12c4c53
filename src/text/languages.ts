// Each folder's `text/` has a file for each language beside `en.json`. Its entry "@" names the catalogue.

import i18next from "i18next";
import { create } from "zustand";

/** Each language by its own name. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  en: "English",
  it: "Italiano",
  cs: "Čeština",
  uk: "Українська",
};

/** A language is two scripts that load on demand: the front page's text, and all the rest. */
type Part = "front" | "instruments";
const scripts = import.meta.glob<Record<string, Record<string, string>>>("./languages/*.ts", { import: "default" });
const parts = new Set<Part>(["front"]);

export const useLanguage = create<{ language: string }>(() => ({ language: "en" }));

let wanted = "en";

async function load(language: string, part: Part): Promise<void> {
  const files = (await scripts[`./languages/${language}-${part}.ts`]?.()) ?? {};
  for (const { "@": name, ...entries } of Object.values(files)) {
    if (!i18next.hasResourceBundle(language, name)) i18next.addResourceBundle(language, name, entries);
  }
}

/** Makes a part of the text ready, in the present language and in any chosen later. */
export function loadText(part: Part): Promise<void> {
  parts.add(part);
  return load(wanted, part);
}

export async function setLanguage(language: string): Promise<void> {
  wanted = language;
  await Promise.all([...parts].map((part) => load(language, part)));
  if (wanted !== language) return;
  await i18next.changeLanguage(language);
  document.documentElement.lang = language;
  useLanguage.setState({ language });
}

const STORED = "afterglow.language";

/** Storage may be blocked or full. The choice then lasts until the page closes. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const rememberLanguage = (language: string): void => withStorage((storage) => storage.setItem(STORED, language));

/** The address's `?lang=`, else the user's last choice, else the first of the browser's languages that is here. */
export function preferredLanguage(): string {
  const wishes = [
    new URLSearchParams(location.search).get("lang"),
    withStorage((storage) => storage.getItem(STORED)),
    ...navigator.languages,
  ];
  return (
    wishes.map((tag) => tag?.split("-")[0].toLowerCase() ?? "").find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en"
  );
}
