import { aboutRun, tableToCsv } from "../engine/export/csv.ts";
import type { Instrument } from "../engine/instrument.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { inCommand, UserError } from "../engine/notice.ts";
import { Runner } from "../engine/run/runner.ts";
import { selectionOf } from "../engine/run/selection.ts";
import { parseSettings } from "../engine/settings.ts";
import type { SelectionOptions } from "./options.ts";
import { openPath } from "./recording.ts";
import { readScoring, type ScoringOptions } from "./scoring.ts";
import type { Terminal } from "./terminal.ts";
import { say } from "./text/index.ts";

export interface RunOptions extends SelectionOptions, ScoringOptions {
  readonly csv?: boolean;
}

export function instrumentNamed(name: string): Promise<Instrument> {
  if (Object.hasOwn(instruments, name.toLowerCase())) return instruments[name.toLowerCase()]();
  throw new UserError(say("instrument.unknown", { name, names: Object.keys(instruments).join(", ") }));
}

export async function run(name: string, path: string, options: RunOptions, terminal: Terminal): Promise<void> {
  const instrument = await instrumentNamed(name);
  // Naming a clock track is asking for it, unless a `--set` says otherwise.
  const external = options.clockFrom !== undefined && "clock" in instrument.settings && instrument.jacks.second;
  const settings = parseSettings(instrument.settings, [
    ...(external ? ["clock=external"] : []),
    ...(options.set ?? []),
  ]);
  const recording = await openPath(path, options.answers);
  const { added, warnings: ofScoring } = await readScoring(recording, options);
  const selection = selectionOf(recording, { ...options, second: options.second ?? options.clockFrom }, (channel) =>
    instrument.suitability(channel, settings),
  );
  const runner = await Runner.connect(instrument, recording, selection, { events: added.events });
  const { key, signal, result } = await runner.run(settings, added);

  const warnings = [...recording.warnings, ...ofScoring, ...result.warnings];
  terminal.warn(warnings);
  if (options.csv)
    return terminal.print(tableToCsv(instrument.table(result), aboutRun(instrument, signal, key.settings)));
  return terminal.printJson({
    instrument: instrument.name,
    channel: { label: signal.label, unit: signal.unit, rate_hz: signal.rateHz },
    settings: key.settings,
    ...result,
    warnings: warnings.map(inCommand),
  });
}
