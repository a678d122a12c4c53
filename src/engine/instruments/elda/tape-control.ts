// UC's control of the tape drive (§ 3): the flywheel path, the direct path, and unloading a result from the core.

import { type Calibration, type Core, type Entry, wordsOf } from "./core.ts";
import { DigitalTape, type FileLabel, lineOf, type TapeFile } from "./digital-tape.ts";
import { Flywheel } from "./flywheel.ts";
import type { Program } from "./program.ts";

const contentOf = (kind: string, otherwise: FileLabel["content"]) =>
  kind === "pulses" || kind === "peaks" || kind === "samples" ? kind : otherwise;

export class TapeControl {
  tape: DigitalTape;
  flywheel: Flywheel | undefined;
  lost = 0;
  lostS = -Infinity;
  /** The last file that this run wrote. */
  latest: TapeFile | undefined;
  private file: TapeFile | undefined;

  /** `outdated` is the file of an earlier run over the same signal, which this run's first file replaces. */
  constructor(
    private readonly core: Core,
    files: readonly TapeFile[] = [],
    private outdated?: TapeFile,
  ) {
    this.tape = new DigitalTape(files);
    this.latest = outdated;
  }

  get recording(): boolean {
    return this.file !== undefined;
  }

  /** Starts a file. For pulses, `timeS` is when their clock started. */
  start(timeS: number, { job, route, external }: Program, calibration: Calibration): void {
    const path = route === "direct" ? route : "flywheel";
    const label = {
      ...labelOf(calibration),
      content: contentOf(job, "samples"),
      start_s: timeS,
      external_clock: external,
    };
    const file = this.tape.open({ ...label, path }, this.outdated);
    [this.file, this.latest, this.outdated, this.lost] = [file, file, undefined, 0];
    if (path === "flywheel") this.flywheel = new Flywheel(this.core, (word) => this.tape.write(file, word));
  }

  put(timeS: number, datum: number): void {
    if (!this.file) return;
    if (!this.flywheel) this.tape.write(this.file, datum);
    else if (!this.flywheel.put(timeS, datum)) {
      this.lost = ++this.file.lost;
      this.lostS = timeS;
    }
  }

  stop(): void {
    this.flywheel?.flush();
    this.file = this.flywheel = undefined;
  }

  /** Copies a result's words to the tape. */
  dump(entry: Entry): void {
    this.stop();
    const { kind, calibration, sweeps, count } = entry;
    const label = labelOf(calibration);
    const content = contentOf(kind, "memory");
    const line =
      kind === "average" ? { step: label.step / sweeps } : content === "memory" && { unit: "", zero: 0, step: 1 };
    const bins = binsOf(entry);
    const place = { path: "dump", start_s: 0, external_clock: false } as const;
    const file = this.tape.open({ ...label, ...line, content, ...place, ...(bins && { bins }) });
    const words = wordsOf(this.core, entry);
    for (const word of content === "memory" ? words : words.subarray(0, count)) this.tape.write(file, word);
  }

  mountNewReel(): void {
    this.stop();
    this.tape = new DigitalTape();
    this.lost = 0;
  }
}

function binsOf({ kind, calibration }: Entry): FileLabel["bins"] {
  if (kind === "amplitude") return lineOf(calibration);
  const step = 1 / calibration.clockHz;
  return kind === "interval" || kind === "latency" ? { unit: "s", zero: step / 2, step } : undefined;
}

const labelOf = (calibration: Calibration) => ({
  ...(calibration.recording !== undefined && { recording: calibration.recording }),
  channel: calibration.label,
  clock_hz: calibration.clockHz,
  ...lineOf(calibration),
});
