import { useStore } from "zustand";
import { useWorkbench } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import { useText } from "../../text/catalogue.ts";
import { LANGUAGES, rememberLanguage, setLanguage, useLanguage } from "../../text/languages.ts";
import { words } from "../text/index.ts";
import { Menu } from "./Menu.tsx";

export function LanguageMenu() {
  const t = useText(words);
  const language = useLanguage((state) => state.language);
  const codes = useStore(useWorkbench().exhibit, (state) => state.languages) ?? Object.keys(LANGUAGES);
  const items = codes.map((code) => ({
    title: LANGUAGES[code],
    lang: code,
    async run() {
      await setLanguage(code);
      if (MODE !== "kiosk") rememberLanguage(code);
    },
  }));
  const face = language.toUpperCase();
  return (
    codes.length > 1 && (
      <Menu className="icon" label={t("language.button", { code: face })} items={items} note={t("language.machine")}>
        {face}
      </Menu>
    )
  );
}
