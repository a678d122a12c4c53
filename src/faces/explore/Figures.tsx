import { figureTitle } from "../../engine/explore/charts/subject.ts";
import { hasUnitAt } from "../../engine/explore/figures.ts";
import { textOf, translate, useText } from "../../text/catalogue.ts";
import type { Panel } from "../define-panel.ts";
import { figureNames, figureText, type Shown, sincePin, useShown } from "./shown.ts";
import { words } from "./text/index.ts";

/** The figures now, pinned and by the expert. A column with nothing in it is left out. */
export function figureRows(shown: Shown) {
  const t = textOf(words);
  const { figures, run, pin, unit } = shown;
  const experts = run?.outcome.experts ?? {};
  const comparable = (of: Shown["run"]) =>
    of &&
    Object.fromEntries(
      Object.entries(of.outcome.figures).filter(([name]) => hasUnitAt(figures[name], of.key.settings)),
    );
  const columns = [
    { role: "now" as const, values: comparable(run) },
    ...(pin ? [{ role: "pinned" as const, values: comparable(pin.run) }] : []),
    ...(Object.values(experts).some((value) => value !== null) ? [{ role: "expert" as const, values: experts }] : []),
  ];
  const rows = figureNames(shown).map((name) => ({
    name,
    title: figureTitle({ figure: figures[name], signalUnit: unit, word: translate }),
    cells: columns.map(({ values }) => (values && !(name in values) ? "" : figureText(figures[name], values?.[name]))),
  }));
  const standIn = run?.outcome.standIn;
  const titleOf = (role: (typeof columns)[number]["role"]) =>
    role === "expert" && standIn ? translate(standIn) : t(role);
  return { columns: columns.map(({ role }) => ({ role, title: titleOf(role) })), rows };
}

export function Figures() {
  const t = useText(words);
  const shown = useShown();
  const { columns, rows } = figureRows(shown);
  return (
    <section
      className="explore-figures explore-scroll"
      aria-label={t("figures")}
      aria-busy={shown.outdated}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">{t("figure")}</th>
            {columns.map(({ role, title }) => (
              <th key={role} scope="col" data-role={role}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, title, cells }) => (
            <tr key={name} data-figure={name} aria-current={name === shown.figure || undefined}>
              <th scope="row" title={translate(shown.figures[name].meaning)}>
                {title}
              </th>
              {columns.map(({ role }, at) => (
                <td key={role} data-role={role}>
                  {cells[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** What has changed since the pin, and the warnings that bear on the figures. */
export function Notes({ panel: { Remedies } }: { panel: Panel }) {
  const t = useText(words);
  const shown = useShown();
  const { pin, run, outdated } = shown;
  const since = sincePin(shown);
  // A row also has the warnings about its files.
  const ofRow = shown.members.find(({ isOpen }) => isOpen)?.outcome?.warnings ?? [];
  const warnings = [...new Set([...ofRow, ...(run?.result.warnings ?? [])].map(translate))];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it
    <section className="explore-notes explore-scroll" aria-label={t("notes")} aria-busy={outdated} tabIndex={0}>
      {pin && <p className="explore-since">{since.length ? since.join(" ") : t("pin.same")}</p>}
      {!run && <p className="hint">{t("waiting")}</p>}
      {warnings.map((text) => (
        <p key={text} className="caution">
          {text}
        </p>
      ))}
      {Remedies && <Remedies />}
      {!pin && run && warnings.length === 0 && <p className="hint">{t("pin.hint")}</p>}
    </section>
  );
}

export function PinKeys() {
  const t = useText(words);
  const shown = useShown();
  const { pin, rig } = shown;
  const keys = rig.explore.pin;
  const differs = sincePin(shown).length > 0;
  return (
    <div className="explore-pin">
      <button
        type="button"
        className="button"
        data-control="pin"
        disabled={pin && !differs}
        onClick={() => void keys.keep()}
      >
        {t(pin ? "pin.again" : "pin")}
      </button>
      <button
        type="button"
        className="button"
        data-control="pin-swap"
        disabled={!differs}
        onClick={() => void keys.swap()}
      >
        {t("pin.swap")}
      </button>
      <button
        type="button"
        className="button"
        data-control="pin-clear"
        aria-label={t("pin.clear")}
        title={t("pin.clear")}
        disabled={!pin}
        onClick={() => keys.clear()}
      >
        ✕
      </button>
    </div>
  );
}
