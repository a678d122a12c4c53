// `afterglow sweep`: the figures of some recordings over a grid of settings.
import type { EventEmitter } from "node:events";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { significant } from "../../engine/dsp/statistics.ts";
import { gridSize, passesOf } from "../../engine/explore/axis.ts";
import { UserError } from "../../engine/notice.ts";
import type { Settings } from "../../engine/settings.ts";
import { namingOf, settingsOf } from "../run.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import { entriesAt, entriesOf, located } from "./entries.ts";
import { type Entry, type Plan, shareOut } from "./plan.ts";
import { batchesOf } from "./pool.ts";
import { csvPrinter, jsonPrinter } from "./printer.ts";
import { Remarks } from "./remarks.ts";
import { requestOf, type SweepOptions, writing } from "./request.ts";
import { Summary } from "./summary.ts";

export interface Host {
  /** The built file that further threads run. Without it, a sweep has one thread. */
  readonly threadFile?: URL;
  /** Emits `SIGINT`. */
  readonly interrupts?: Pick<EventEmitter, "once" | "off">;
}

/** As a shell reports a command that Ctrl-C has ended. */
const INTERRUPTED = 130;

async function entriesFor(
  request: Awaited<ReturnType<typeof requestOf>>,
  options: SweepOptions,
  terminal: Terminal,
): Promise<Entry[]> {
  const { instrument, study, paths } = request;
  const { answers, scoring, offset: offsetS } = options;
  if (study) return entriesOf(study, paths, (own) => settingsOf(instrument, options, { ...study.settings, ...own }));
  const entries = await entriesAt(paths, { answers, warn: (notice) => terminal.warn([notice]) });
  if (entries.length === 0) throw new UserError(say("sweep.noRecording"));
  const named = scoring === undefined ? undefined : [await located(scoring)];
  if (named && entries.length > 1) terminal.warn([say("sweep.oneScoring", { path: named[0].path })]);
  if (offsetS !== undefined && !named && entries.every(({ scorings }) => scorings.length === 0)) {
    throw new UserError(say("option.offsetAlone"));
  }
  return entries.map((entry) => ({
    ...entry,
    scorings: (named ?? entry.scorings).map((file) => ({ ...file, offsetS })),
  }));
}

function wordBest({ figure, setting, median, leave_one_out, recordings, ...at }: ReturnType<Summary["best"]>[number]) {
  const value = "value" in at ? `${at.value}` : `${at.times_auto} ${say("svg.multiple").text}`;
  const [shown, heldOut] = [median, leave_one_out].map((each) => (each === null ? "-" : significant(each, 4)));
  return say("sweep.best", { figure, setting, value, median: shown, heldOut, recordings });
}

export async function sweep(words: readonly string[], options: SweepOptions, terminal: Terminal, host: Host) {
  const request = await requestOf(words, options);
  const { instrument, settings, vary, grid, figures, chosen } = request;
  const entries = await entriesFor(request, options, terminal);
  const { threadFile, interrupts } = host;
  const jobs = threadFile ? (options.jobs ?? availableParallelism()) : 1;
  const shares = shareOut(entries, passesOf(instrument.settings, grid), jobs);
  const { answers, svg } = options;
  const plan: Plan = {
    instrument: instrument.name,
    settings,
    naming: namingOf(options),
    answers,
    vary,
    entries,
    ...shares,
  };
  const isShared = ([name, value]: [string, Settings[string]]) =>
    grid.every((axis) => axis.name !== name) && entries.every((entry) => (entry.settings ?? settings)[name] === value);
  const fixed = Object.fromEntries(Object.entries(settings).filter(isShared));
  const printer = options.csv ? csvPrinter(instrument, fixed, grid, figures) : jsonPrinter(instrument, fixed);
  const summary = new Summary(instrument, plan, grid, svg !== undefined || grid.length === 1 ? chosen : []);
  const remarks = new Remarks(terminal);

  const stopper = new AbortController();
  const interrupt = () => stopper.abort();
  const threads = Array.from({ length: Math.min(jobs, plan.tasks.length) - 1 }).flatMap(() => threadFile ?? []);
  const crew = { threads, signal: stopper.signal, onProgress: (share: number) => terminal.showProgress(share) };
  let cancelled = false;
  interrupts?.once("SIGINT", interrupt);
  try {
    await terminal.print(printer.head);
    for await (const batch of batchesOf(plan, gridSize(grid), crew)) {
      const entry = entries[batch.entry];
      cancelled ||= batch.end === "cancelled";
      summary.take(batch);
      remarks.take(entry, batch);
      await terminal.printAll(batch.points.map(([, point]) => printer.point(entry.path, point, batch.channel)));
    }
  } finally {
    interrupts?.off("SIGINT", interrupt);
    terminal.hideProgress();
  }
  const best = cancelled ? [] : summary.best();
  await terminal.print(
    printer.tail({ failed: remarks.failed, ...(best.length > 0 && { best }), ...(cancelled && { cancelled }) }),
  );
  if (options.csv) for (const each of best) terminal.note(wordBest(each));
  if (cancelled) terminal.fail(say("sweep.cancelled"), INTERRUPTED);
  if (svg === undefined) return;
  const chart = await summary.svg(fixed, cancelled);
  writing(svg, () => writeFileSync(svg, chart));
}
