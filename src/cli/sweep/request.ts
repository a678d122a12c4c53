// Reads a call of `sweep`. Whatever can be refused without opening a recording is refused here, at once.
import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { gridOf } from "../../engine/explore/sweep.ts";
import { UserError } from "../../engine/notice.ts";
import { sourceOfPath } from "../disk.ts";
import { instrumentNamed, isInstrument, type RunOptions, settingsOf } from "../run.ts";
import { codeOf } from "../terminal.ts";
import { say } from "../text/index.ts";
import { figuresOn } from "./printer.ts";

export interface SweepOptions extends RunOptions {
  readonly vary?: readonly string[];
  readonly figure?: string;
  readonly svg?: string;
  readonly study?: string;
  readonly jobs?: number;
}

export function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new UserError(say("svg.unwritable", { path, code: codeOf(error) ?? String(error) }));
  }
}

function checkChart(path: string, axes: number): void {
  // `--svg *.edf` must not cost a recording.
  if (!/\.svg$/i.test(path)) throw new UserError(say("svg.name", { path }));
  if (axes < 1 || axes > 2) throw new UserError(say("svg.axes", { axes }));
  writing(path, () => accessSync(existsSync(path) ? path : dirname(path), constants.W_OK));
}

/** The format's checker is slow to load, and most sweeps have no study. */
const studyAt = async (path: string) => (await import("../../engine/explore/study.ts")).readStudy(sourceOfPath(path));

/** `words` are the instrument and the FILEs. A study makes both optional. */
export async function requestOf(words: readonly string[], options: SweepOptions) {
  const study = options.study === undefined ? undefined : await studyAt(options.study);
  const [name, ...given] = study && !isInstrument(words[0] ?? "") ? [study.instrument, ...words] : words;
  if (name === undefined) throw new UserError(say("sweep.noFile"));
  const instrument = await instrumentNamed(name);
  if (study && study.instrument !== instrument.name) {
    throw new UserError(say("study.instrument", { path: options.study ?? "", of: study.instrument, name }));
  }
  if (study && (options.scoring !== undefined || options.offset !== undefined))
    throw new UserError(say("study.scoring"));
  const paths = given.length === 0 && options.study !== undefined ? [dirname(options.study)] : given;
  if (paths.length === 0) throw new UserError(say("sweep.noFile"));

  const settings = settingsOf(instrument, options, study?.settings);
  const vary = options.vary ?? (study && options.svg !== undefined ? [study.vary[0]] : []);
  const grid = gridOf(instrument.settings, vary);
  if (options.svg !== undefined) checkChart(options.svg, grid.length);
  const figures = figuresOn(instrument, settings, grid);
  const asked = options.figure?.trim().toLowerCase();
  if (asked !== undefined && !figures.includes(asked)) {
    throw new UserError(say("figure.unknown", { name: asked, names: figures.join(", ") }));
  }
  const likeliest = [study?.figure ?? "", ...(instrument.explored?.outset(settings).figures ?? []), ...figures];
  /** The figures to draw or to find the best value for, first first. */
  const chosen = asked ? [asked] : [...new Set(likeliest)].filter((each) => figures.includes(each));
  return { instrument, study, paths, settings, vary, grid, figures, chosen };
}
