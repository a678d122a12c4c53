import { translate, useText } from "../../../text/catalogue.ts";
import { useComputer, useHost } from "./context.ts";
import { Fitted } from "./Fitted.tsx";
import { softKeys } from "./menus.ts";
import { PAGES } from "./pages.tsx";
import { words } from "./text/index.ts";
import "./screen.css";

export const SOFT_NUMBERS = [1, 2, 3, 4];

/** The tube: 16 rows of 32 characters, with the soft keys' labels on the last. */
export function Screen() {
  const t = useText(words);
  const state = useHost();
  const { page, contact, delta, running, question, exam } = state;
  const label = page === "acquire" && (exam?.synthetic ? t("acquire.synthetic") : exam?.source);
  const Page = PAGES[page];
  const keys = softKeys(useComputer(), state);
  return (
    <Fitted className="host-tube">
      <section className="host-screen" aria-label={t("screen")}>
        <p className="host-row host-title">
          <span className="host-subject">{label || t(`title.${page}`)}</span>
          <span aria-live="polite">
            {delta ? (
              <span className="host-delta" data-flashing={running}>
                {t("delta")}
              </span>
            ) : (
              t(`contact.${contact}`)
            )}
          </span>
        </p>
        <div className="host-page">
          {question ? (
            <p className="host-centred" role="alert">
              {translate(question.notice)}
            </p>
          ) : (
            <Page />
          )}
        </div>
        <p className="host-labels" aria-hidden>
          {SOFT_NUMBERS.map((number) => {
            const key = keys[number - 1];
            return (
              <span key={number} data-live={Boolean(key?.press)}>
                {key && t(key.label)}
              </span>
            );
          })}
        </p>
      </section>
    </Fitted>
  );
}
