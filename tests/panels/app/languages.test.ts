import { describe, expect, test } from "vitest";
import manifest from "../../../public/signals/manifest.json";
import { LANGUAGE_CODES } from "../../../src/engine/formats/kiosk-config.ts";
import { say } from "../../../src/engine/text/index.ts";
import { formatNumber, translate } from "../../../src/text/catalogue.ts";
import { LANGUAGES, setLanguage } from "../../../src/text/languages.ts";

// The command speaks English only.
const files = import.meta.glob(["/src/**/text/*.json", "!/src/cli/**"], { eager: true, import: "default" });
const sources = import.meta.glob("/src/**/text/index.ts", { eager: true, query: "?raw", import: "default" });

/** The shelf's English is its manifest. */
const catalogues = [
  ...Object.keys(files)
    .filter((path) => path.endsWith("/en.json"))
    .map((path) => path.slice(0, -"en.json".length))
    .map((folder) => ({
      folder,
      name: /(?:catalogue|noticesOf)\("([^"]+)"/.exec(sources[`${folder}index.ts`])[1],
      english: files[`${folder}en.json`],
    })),
  {
    folder: "/src/app/shelf/text/",
    name: "shelf",
    english: Object.fromEntries(manifest.signals.map(({ id, title }) => [id, title])),
  },
];

const parametersOf = (text) => [...new Set(text.match(/\{\{\w+\}\}/g))].sort();

/** The English entries under the keys that a language needs: one for each of its plural forms. */
function expectedFor(language, english) {
  const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  return Object.fromEntries(
    Object.entries(english).flatMap(([key, text]) => {
      if (key.endsWith("_other")) return forms.map((form) => [key.replace(/other$/, form), text]);
      return /(_one|#command)$/.test(key) ? [] : [[key, text]];
    }),
  );
}

test("catalogues have names of their own, and the kiosk knows every language", () => {
  expect(new Set(catalogues.map(({ name }) => name)).size).toBe(catalogues.length);
  expect(Object.keys(LANGUAGES)).toEqual(LANGUAGE_CODES);
});

describe.each(LANGUAGE_CODES.slice(1))("in %s", (language) => {
  test.each(catalogues)("$folder has every entry, no other, and the same parameters", ({ folder, name, english }) => {
    const { "@": named, ...entries } = files[`${folder}${language}.json`] ?? {};
    const expected = expectedFor(language, english);
    const differs = (key) =>
      `${parametersOf(entries[key])}` !== `${parametersOf(expected[key])}` || !entries[key].trim();
    expect({
      named,
      missing: Object.keys(expected).filter((key) => !(key in entries)),
      unknown: Object.keys(entries).filter((key) => !(key in expected)),
      parameters: Object.keys(expected).filter((key) => key in entries && differs(key)),
    }).toEqual({ named: name, missing: [], unknown: [], parameters: [] });
  });

  test("the engine's notices are translated, and numbers have a decimal comma", async () => {
    const notice = say("stretch.empty", { from: 2.5, to: 1 });
    await setLanguage(language);
    expect(formatNumber(0.65, 2)).toBe("0,65");
    expect(translate(notice)).toContain("2,5");
    expect(translate(notice)).not.toContain("stretch");
    await setLanguage("en");
    expect(translate(notice)).toBe(notice.text);
  });
});
