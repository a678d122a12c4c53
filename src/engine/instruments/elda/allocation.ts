// Which words a run may write. ELDA would add a histogram on top of an average; ours stops and says so, since only
// the user erases a result.

import { settingsOfPass } from "../../settings.ts";
import { type Calibration, CORE_WORDS, type Core, type Entry, overlap } from "./core.ts";
import type { Program } from "./program.ts";
import { type EldaSettings, SETTINGS } from "./settings.ts";

export const alike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const ofPass = (settings: EldaSettings): Partial<EldaSettings> =>
  Object.fromEntries(settingsOfPass(SETTINGS).map((name) => [name, settings[name]]));

const spanOf = ({ route, page, words }: Program) =>
  route === "flywheel" ? { page: 1, words: CORE_WORDS } : { page, words };

export class Allocation {
  /** The result that is growing. */
  entry: Entry | undefined;
  /** A result that stands in the way. */
  obstacle: Entry | undefined;
  private readonly written = new Set<Entry>();

  /** `redo` is a page whose result this run replaces, once it has something to put there. */
  constructor(
    private readonly core: Core,
    private redo: number | undefined,
  ) {}

  /** The page that a new run over the same signal may replace. */
  get ownPage(): number | undefined {
    return this.entry?.page ?? this.redo;
  }

  /** Takes up a result that this run would have replaced, unless it has begun its own. */
  resume(entry: Entry): boolean {
    if (this.written.size > 0) return false;
    this.written.add(entry);
    this.redo = undefined;
    return true;
  }

  /** Looks at the core again after a setting or an erasure. */
  review(program: Program, calibration: Calibration): void {
    const span = spanOf(program);
    const kind = program.route === "flywheel" ? "flywheel" : program.job;
    if (program.page !== this.redo || kind === "flywheel") this.redo = undefined;
    if (program.job === "sum" && this.entry && this.core.entries.includes(this.entry)) {
      this.obstacle = undefined;
      if (this.entry.page === program.page) return;
    }
    const found = program.route === "direct" ? [] : this.core.entries.filter((each) => overlap(each, span));
    const resumes = (each: Entry) =>
      each === this.entry || (this.written.has(each) && alike(each.calibration, calibration));
    this.entry = found.find((each) => each.page === span.page && each.kind === kind && resumes(each));
    // What the flywheel leaves behind is on the tape already.
    const stays = (each: Entry) => each !== this.entry && each.kind !== "flywheel" && each.page !== this.redo;
    this.obstacle = kind === "sum" ? undefined : found.find(stays);
  }

  /** The entry to write into, made at the first datum. */
  claim(program: Program, calibration: Calibration, settings: EldaSettings): Entry | undefined {
    if (this.obstacle || program.job === "sum") return undefined;
    const span = spanOf(program);
    if (!this.entry) {
      this.entry = this.core.open(program.route === "flywheel" ? "flywheel" : program.job, span, calibration);
      this.entry.settings = ofPass(settings);
      this.written.add(this.entry);
      this.redo = undefined;
    }
    this.entry.words = Math.max(this.entry.words, span.words);
    this.entry.mixed ||= this.entry.kind !== "flywheel" && !alike(this.entry.calibration, calibration);
    // A higher preset only lets it grow on.
    const made = this.entry.settings && { ...this.entry.settings, sweeps: settings.sweeps };
    this.entry.settings = alike(made, ofPass(settings)) ? made : undefined;
    return this.entry;
  }
}
