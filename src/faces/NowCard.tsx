import { useGuide } from "../state/guide.ts";
import { useText } from "../text/catalogue.ts";
import { words } from "./text/index.ts";
import "./now-card.css";

interface NowCardProps {
  readonly title?: string;
  readonly detail?: string;
  readonly cautions?: readonly string[];
  /** A reason to touch the instrument. It gives way to an experiment's own instruction. */
  readonly suggestion?: string;
}

/** Says in words what an instrument's lamps and digits mean now. */
export function NowCard({ title, detail, cautions = [], suggestion }: NowCardProps) {
  const t = useText(words);
  const guided = useGuide((state) => state.experiment !== undefined);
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
      {suggestion && !guided && <p className="now-suggestion">{suggestion}</p>}
    </section>
  );
}
