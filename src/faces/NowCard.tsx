import { useStore } from "zustand";
import type { Notice } from "../engine/notice.ts";
import { translate, useText } from "../text/catalogue.ts";
import { useWorkbench } from "./hooks.ts";
import { words } from "./text/index.ts";
import "./now-card.css";

interface NowCardProps {
  readonly title?: string;
  readonly detail?: string;
  readonly cautions?: readonly string[];
  /** Those of the whole-recording run. */
  readonly warnings?: readonly Notice[];
  /** A reason to touch the instrument. It gives way to an experiment's own instruction. */
  readonly suggestion?: string;
}

/** Says in words what an instrument's lamps and digits mean now. */
export function NowCard({ title, detail, cautions = [], warnings = [], suggestion }: NowCardProps) {
  const t = useText(words);
  const guided = useStore(useWorkbench().store, (state) => state.guide !== undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it when there are many warnings
    <section className="card now" aria-label={t("now.heading")} tabIndex={0}>
      <h2 className="card-heading">{t("now.heading")}</h2>
      {title && <h3>{title}</h3>}
      {detail && <p>{detail}</p>}
      {cautions.map((text) => (
        <p key={text} className="caution">
          {text}
        </p>
      ))}
      {warnings.map(translate).map((text) => (
        <p key={text} className="caution" data-of-run>
          {text}
        </p>
      ))}
      {suggestion && !guided && <p className="now-suggestion">{suggestion}</p>}
    </section>
  );
}
