import { formatNumber, translate, useText } from "../text/catalogue.ts";
import { FigureTable, type FigureTableProps } from "./FigureTable.tsx";
import { useRig } from "./hooks.ts";
import { words } from "./text/index.ts";
import "./about.css";

/** A table that may scroll sideways on a phone, and so can be reached by keyboard. */
function Scrolling({ label, ...table }: FigureTableProps & { label: string }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it
    <section className="card about-table" aria-label={label} tabIndex={0}>
      <FigureTable {...table} />
    </section>
  );
}

function SettingsTable() {
  const t = useText(words);
  const settings = useRig().instrument.settings;
  const head = (["setting", "values", "default", "origin", "meaning"] as const).map((each) => t(`about.${each}`));
  const rows = Object.entries(settings).map(([name, setting]) => {
    const range =
      "min" in setting ? t("about.range", { min: formatNumber(setting.min), max: formatNumber(setting.max) }) : "";
    const values = `${"options" in setting ? setting.options.join(", ") : range} ${setting.unit ?? ""}`;
    return [name, values, setting.default, t(`origin.${setting.origin}`), translate(setting.meaning)];
  });
  return <Scrolling label={t("about.settings")} head={head} rows={rows} />;
}

type StoryEntry<Part extends string, Paragraph extends string> =
  `part.${Part}${"" | ".paper" | ".ours"}` | `story.${Paragraph | "title" | "source"}`;

interface AboutProps<Part extends string, Paragraph extends string> {
  readonly parts: readonly Part[];
  readonly paragraphs: readonly Paragraph[];
  readonly text: (entry: NoInfer<StoryEntry<Part, Paragraph>>) => string;
}

/** Who built an instrument and why, and what of it comes from the paper: a catalogue's `story.…` and `part.…` entries. */
export function About<Part extends string, Paragraph extends string>(props: AboutProps<Part, Paragraph>) {
  const { parts, paragraphs, text } = props;
  const t = useText(words);
  return (
    <div className="about">
      <div className="card about-story">
        <h2>{text("story.title")}</h2>
        {paragraphs.map((id) => (
          <p key={id}>{text(`story.${id}`)}</p>
        ))}
        <p className="hint">{text("story.source")}</p>
        <p className="hint">{t("about.look")}</p>
      </div>
      <Scrolling
        label={t("about.paper")}
        head={[t("about.part"), t("about.paper"), t("about.ours")]}
        rows={parts.map((id) => [text(`part.${id}`), text(`part.${id}.paper`), text(`part.${id}.ours`)])}
      />
      <SettingsTable />
    </div>
  );
}
