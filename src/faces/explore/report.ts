// What is on screen as one page, dark on white: figures, settings, warnings and charts.

import { version } from "../../../package.json";
import { type Drawing, type Item, type Style, widthOf } from "../../engine/drawing/drawing.ts";
import { say } from "../../engine/text/index.ts";
import { whiteStyle } from "../../scopes/drawing-painter.ts";
import { formatClock, textOf, translate } from "../../text/catalogue.ts";
import { figureRows } from "./Figures.tsx";
import { cellText, cellUnitOf, columnsOf, headingOf } from "./GroupTable.tsx";
import { effective, inExports, resolved, type Shown, settingText, sincePin, valueText } from "./shown.ts";
import { exportedWarnings } from "./tables.ts";
import { words } from "./text/index.ts";

const t = textOf(words);
const [WIDTH, MARGIN, SIZE] = [1400, 50, 16];
const [INSIDE, LINE] = [WIDTH - 2 * MARGIN, 1.4 * SIZE];
const MOST_COLUMNS = 6;

/** A chart that can be drawn at any size. */
export interface Drawable {
  readonly name: "curve" | "map" | "timeline" | "trace";
  readonly title: string;
  /** What must be said under it, wherever it is shown. */
  readonly notes?: readonly string[];
  draw(size: { width: number; height: number }, style: Style, notes?: readonly string[]): Drawing;
}

export interface Report extends Drawing {
  readonly breaks: readonly number[];
}

export const credit = (): string => `${translate(say("export.disclaimer"))} ${t("report.version", { version })}`;

/** The instrument, and the open recording with its channel and stretch. */
export function sourceOf(shown: Shown, instrument: string): string {
  const { members, run } = shown;
  const open = members.find(({ isOpen }) => isOpen);
  const channel = run && {
    label: run.signal.label,
    from: formatClock(run.stretch.fromS),
    to: formatClock(run.stretch.toS),
  };
  return [instrument, open && inExports(shown)(open), channel && t("report.channel", channel)]
    .filter(Boolean)
    .join(" · ");
}

export function wrapped(text: string, width: number, size = SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Writes down the page. */
class Page {
  readonly style = whiteStyle(SIZE);
  readonly items: Item[] = [];
  /** The heights at which a printed page may end. */
  readonly breaks: number[] = [];
  y = MARGIN;

  heading(text: string, size = 1.15 * SIZE, x = MARGIN): void {
    this.y += 1.6 * size;
    this.items.push({ kind: "text", x, y: this.y - 0.7 * size, text, colour: this.style.text, size, bold: true });
  }

  paragraph(text: string, colour = this.style.text, x = MARGIN): void {
    for (const line of wrapped(text, WIDTH - MARGIN - x)) {
      this.items.push({ kind: "text", x, y: this.y + LINE / 2, text: line, colour, size: SIZE });
      this.y += LINE;
    }
    this.breaks.push(this.y);
  }

  /** The first row is the head, whose cells may take several lines. The first column is `first` wide. */
  table(rows: readonly (readonly string[])[], first: number, each: number): void {
    for (const [index, cells] of rows.entries()) {
      const lines = cells.map((text, at) => wrapped(text, at ? each - SIZE : first));
      for (const [at, texts] of lines.entries()) {
        const place = at ? ({ x: MARGIN + first + at * each, align: "end" } as const) : { x: MARGIN };
        const colour = index ? this.style.text : this.style.dim;
        for (const [line, text] of texts.entries()) {
          this.items.push({ kind: "text", ...place, y: this.y + (line + 0.5) * LINE, text, colour, size: SIZE });
        }
      }
      this.y += LINE * Math.max(...lines.map(({ length }) => length));
      const points = [MARGIN, this.y, MARGIN + first + (cells.length - 1) * each, this.y];
      this.items.push({ kind: "line", points, colour: index ? this.style.grid : this.style.frame });
      if (index > 0) this.breaks.push(this.y + 1);
    }
  }

  /** Side by side. */
  charts(charts: readonly Drawable[], height: number): void {
    if (charts.length === 0) return;
    const width = INSIDE / charts.length;
    for (const [at, { draw, notes = [] }] of charts.entries()) {
      const { items } = draw(
        { width, height },
        this.style,
        notes.flatMap((note) => wrapped(note, width - 8 * SIZE, 0.75 * SIZE)),
      );
      this.items.push({
        kind: "group",
        left: MARGIN + at * width,
        top: this.y + SIZE,
        width,
        height,
        items,
        moved: true,
      });
    }
    this.y += height + SIZE;
    this.breaks.push(this.y);
  }
}

function settingsText(shown: Shown): string {
  const { settings, run } = shown;
  const found = resolved(settings, run);
  const worded = (name: string) => {
    const text = settingText(shown, name, settings[name]);
    return found[name] === settings[name] ? text : `${text} (${valueText(shown, name, found[name])})`;
  };
  return effective(shown).map(worded).join("; ");
}

function writeGroup(page: Page, shown: Shown): void {
  const { members, figures } = shown;
  const [columns, name] = [columnsOf(shown).slice(0, MOST_COLUMNS), inExports(shown)];
  const [head, cellUnit] = [columns.map((each) => headingOf(shown, each)), cellUnitOf(shown)];
  const rows = members.map((member) => [
    name(member),
    member.counts && member.recording ? "✓" : "–",
    ...columns.map((each) => cellText(figures[each], member.outcome?.figures[each] ?? null, cellUnit(member))),
  ]);
  page.heading(t("table"));
  page.table([[t("table.recording"), t("table.counts"), ...head], ...rows], 300, (INSIDE - 300) / (MOST_COLUMNS + 1));
}

export function reportOf(shown: Shown, instrument: string, charts: readonly Drawable[]): Report {
  const page = new Page();
  const { members } = shown;
  const named = (...names: Drawable["name"][]) => charts.filter(({ name }) => names.includes(name));
  page.heading(sourceOf(shown, instrument), 1.6 * SIZE);

  const [top, beside] = [page.y, MARGIN + 0.5 * INSIDE];
  const { columns, rows } = figureRows(shown);
  page.heading(t("figures"));
  page.table(
    [[t("figure"), ...columns.map(({ title }) => title)], ...rows.map(({ title, cells }) => [title, ...cells])],
    320,
    95,
  );
  const under = page.y;
  page.y = top;
  page.heading(t("report.settings"), undefined, beside);
  page.paragraph(settingsText(shown), undefined, beside);
  for (const line of sincePin(shown)) page.paragraph(line, page.style.pinned, beside);
  page.y = Math.max(under, page.y);

  page.charts(named("curve", "map"), 470);
  if (members.length > 1) writeGroup(page, shown);
  page.charts(named("timeline"), 330);
  page.charts(named("trace"), 400);

  page.heading(t("table.warnings"));
  const warnings = members.flatMap((member) =>
    exportedWarnings(shown, member).map((text) => (members.length > 1 ? `${inExports(shown)(member)}: ${text}` : text)),
  );
  for (const text of warnings.length ? warnings : [t("report.none")]) page.paragraph(text);
  page.y += LINE;
  page.paragraph(credit(), page.style.dim);
  return { width: WIDTH, height: Math.ceil(page.y + MARGIN), items: page.items, breaks: page.breaks };
}

/** A report cut into upright A4 pages. */
export function pagesOf({ items, height, breaks }: Report): Drawing[] {
  const size = { width: WIDTH, height: Math.floor(WIDTH * Math.SQRT2) };
  const pages: Drawing[] = [];
  for (let from = MARGIN; from < height - MARGIN - 1; ) {
    const most = from + size.height - 2 * MARGIN;
    const to = breaks.findLast((y) => y > from && y <= most) ?? most;
    const whole: Item = { kind: "group", left: 0, top: MARGIN - from, width: WIDTH, height, items, moved: true };
    pages.push({
      ...size,
      items: [{ kind: "group", left: 0, top: MARGIN, width: WIDTH, height: to - from, items: [whole] }],
    });
    from = to;
  }
  return pages;
}
