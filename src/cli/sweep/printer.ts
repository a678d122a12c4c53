// A sweep's points as they come: JSON with a line for each, or a CSV row for each.
import { type Axis, gridSize, pointAt } from "../../engine/explore/axis.ts";
import { figuresAt } from "../../engine/explore/figures.ts";
import type { Point } from "../../engine/explore/sweep.ts";
import { csvLayout, settingHeading } from "../../engine/export/csv.ts";
import type { Instrument } from "../../engine/instrument.ts";
import { inCommand } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import { jsonOf } from "../json.ts";
import type { Report } from "./work.ts";

/** Each gives the text to print. */
export interface Printer {
  readonly head: string;
  point(file: string, point: Point, channel: Report["channel"]): string;
  /** With the fields that are known only at the end. */
  tail(fields: object): string;
}

/** `fixed` are the settings that all points share. A line waits for the next, which decides on its comma. */
export function jsonPrinter({ name }: Instrument, fixed: Settings): Printer {
  let held = "";
  return {
    head: `{"instrument":${jsonOf(name)},"settings":${jsonOf(fixed)},"points":[\n`,
    point(file, { settings, figures, warnings }) {
      const before = held && `${held},\n`;
      held = jsonOf({ file, settings, figures, warnings: warnings.map(inCommand) });
      return before;
    },
    tail: (fields) => `${held && `${held}\n`}],${jsonOf(fields).slice(1)}\n`,
  };
}

/** The figures that any point of a grid has. */
export function figuresOn(instrument: Instrument, settings: Settings, grid: readonly Axis[]): string[] {
  const names = new Set<string>();
  for (let index = gridSize(grid) - 1; index >= 0; index--) {
    for (const name of figuresAt(instrument, { ...settings, ...pointAt(grid, index) })) names.add(name);
  }
  return Object.keys(instrument.figures ?? {}).filter((name) => names.has(name));
}

export function csvPrinter(
  instrument: Instrument,
  fixed: Settings,
  grid: readonly Axis[],
  figures: readonly string[],
): Printer {
  const heading = (name: string) => settingHeading(name, instrument.settings[name].unit);
  // A varied setting goes by its bare name, unless a figure has that too.
  const varied = grid.map(({ name }) => (figures.includes(name) || name === "file" ? heading(name) : name));
  const { head, line } = csvLayout(["file", ...varied, ...figures, "warnings", "channel", "channel_unit"], {
    instrument: instrument.name,
    ...Object.fromEntries(Object.entries(fixed).map(([name, value]) => [heading(name), value])),
  });
  let rows = 0;
  return {
    head,
    point: (file, point, channel) =>
      line(
        [
          file,
          ...grid.map(({ name }) => point.settings[name]),
          ...figures.map((name) => point.figures[name] ?? null),
          point.warnings.map(inCommand).join(" "),
          channel?.label ?? null,
          channel?.unit ?? null,
        ],
        rows++,
      ),
    tail: () => "",
  };
}
