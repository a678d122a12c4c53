import { aboutRun, csvLayout, type Table } from "../engine/export/csv.ts";
import type { Instrument } from "../engine/instrument.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { inCommand, UserError } from "../engine/notice.ts";
import { Runner } from "../engine/run/runner.ts";
import { type Naming, selectionOf } from "../engine/run/selection.ts";
import { parseSettings, type Settings } from "../engine/settings.ts";
import type { SelectionOptions } from "./options.ts";
import { openPath } from "./recording.ts";
import { readScorings, type ScoringOptions } from "./scoring.ts";
import type { Terminal } from "./terminal.ts";
import { say } from "./text/index.ts";

export interface RunOptions extends SelectionOptions, ScoringOptions {
  readonly csv?: boolean;
}

export const isInstrument = (name: string): boolean => Object.hasOwn(instruments, name.toLowerCase());

export function instrumentNamed(name: string): Promise<Instrument> {
  if (isInstrument(name)) return instruments[name.toLowerCase()]();
  throw new UserError(say("instrument.unknown", { name, names: Object.keys(instruments).join(", ") }));
}

/** The defaults, changed by `saved` and then by the options. */
export function settingsOf(instrument: Instrument, options: SelectionOptions, saved: Settings = {}): Settings {
  // Naming a clock track is asking for it, unless a `--set` says otherwise.
  const external = options.clockFrom !== undefined && "clock" in instrument.settings && instrument.jacks.second;
  return parseSettings(instrument.settings, [
    ...Object.entries(saved).map(([name, value]) => `${name}=${value}`),
    ...(external ? ["clock=external"] : []),
    ...(options.set ?? []),
  ]);
}

export function namingOf({ channel, minus, sync, second, clockFrom, from, to }: SelectionOptions): Naming {
  return { channel, minus, sync, second: second ?? clockFrom, from, to };
}

function* csvLines({ columns, rows }: Table, about: Settings): Generator<string> {
  const { head, line } = csvLayout(columns, about);
  yield head;
  if (rows.length === 0) yield line([], 0);
  for (const [index, row] of rows.entries()) yield line(row, index);
}

export async function run(name: string, path: string, options: RunOptions, terminal: Terminal): Promise<void> {
  const { answers, scoring, offset: offsetS } = options;
  const instrument = await instrumentNamed(name);
  const settings = settingsOf(instrument, options);
  const recording = await openPath(path, answers);
  if (scoring === undefined && offsetS !== undefined) throw new UserError(say("option.offsetAlone"));
  const scorings = scoring === undefined ? [] : [{ path: scoring, answers, offsetS }];
  const { added, warnings: ofScoring } = await readScorings(recording, scorings);
  const selection = selectionOf(recording, namingOf(options), (channel) => instrument.suitability(channel, settings));
  const runner = await Runner.connect(instrument, recording, selection, { events: added.events });
  const { key, signal, sync, result, outcome } = await runner.run(settings, added);
  runner.rest();

  const warnings = [...recording.warnings, ...ofScoring, ...result.warnings];
  terminal.warn(warnings);
  if (options.csv)
    return terminal.printAll(csvLines(instrument.table(result), aboutRun(instrument, signal, key.settings, sync)));
  return terminal.printJson({
    instrument: instrument.name,
    channel: { label: signal.label, unit: signal.unit, rate_hz: signal.rateHz },
    settings: key.settings,
    figures: outcome.figures,
    ...result,
    warnings: warnings.map(inCommand),
  });
}
