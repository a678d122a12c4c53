// "Schema a blocchi": the SIO, the instrument's end of the line. It answers commands and, in remote, reports results.
// Reports are made only when the wire is free, from the state of that moment, so they cannot pile up.

import type { Reading } from "../delta-program.ts";
import type { StoredEpoch } from "../ram.ts";
import { type Controlled, NAMES, NO_REFERENCE, obey, valueLine } from "./commands.ts";
import { LineReader } from "./line-reader.ts";
import { ascii, epochLine, LONGEST_COMMAND, memoryLine, referenceLine, statusLine } from "./protocol.ts";
import type { Station } from "./serial-line.ts";

/** About a second of the line's time. Playing never gets this far ahead: the tape was wound. */
const MOST_EPOCHS_BEHIND = 24;

const MEASURED = ["startS", "lengthS", "zeroCrossHz", "sigma"] as const;
const same = (a?: Reading, b?: Reading) => MEASURED.every((field) => Object.is(a?.[field], b?.[field]));

/** What a line that describes the instrument's state is about. */
const topicOf = (line: string) => /^(STATUS|REF|VAL \S+) /.exec(line)?.[1];

export class Port implements Station {
  private readonly reader = new LineReader(LONGEST_COMMAND);
  private answers: string[] = [];
  private dump: { readonly epochs: readonly StoredEpoch[]; sent: number } | undefined;
  /** The last line sent on each topic. */
  private readonly told = new Map<string, string>();
  /** How far the recorder's ink has been reported. */
  private place: { count: number; last?: Reading; source?: unknown } = { count: 0 };
  private reporting = false;
  private wasOff = false;
  /** Whether nothing has happened since the last BREAK. A long wind moves in several steps but needs only one. */
  private broken = true;

  constructor(private readonly instrument: Controlled) {}

  receive(character: string): void {
    if (this.instrument.settings.power === "off") return;
    const line = this.reader.push(character);
    if (!line) return;
    this.broken = false;
    this.answers.push(...obey(line, this.instrument, (on) => this.setDump(on)).map(ascii));
  }

  nextLine(): string | undefined {
    const line = this.answers.shift() ?? this.report();
    const topic = line && topicOf(line);
    if (line && topic) this.told.set(topic, line);
    return line;
  }

  private setDump(on: boolean): string[] {
    const ending = this.dump ? ["END"] : [];
    this.dump = on ? { epochs: this.instrument.frame?.memory ?? [], sent: 0 } : undefined;
    return this.dump ? [...ending, `DUMP ${this.dump.epochs.length}`] : ending;
  }

  private report(): string | undefined {
    const { settings, running, frame } = this.instrument;
    const off = settings.power === "off";
    const [wasReporting, wasOff] = [this.reporting, this.wasOff];
    [this.reporting, this.wasOff] = [!off && settings.control === "remote", off];
    if (off) this.reader.reset();
    if (!this.reporting) {
      this.dump = undefined;
      return !off && (wasReporting || wasOff) ? statusLine(false, running) : undefined;
    }
    if (!wasReporting) {
      this.told.clear();
      this.moveTo(frame?.ink.length ?? 0);
      if (wasOff) return "BREAK";
    }
    return this.nextEpoch() ?? this.nextChange() ?? this.nextOfDump();
  }

  private moveTo(count: number): void {
    this.place = { count, last: this.instrument.frame?.ink[count - 1], source: this.instrument.source };
  }

  private nextEpoch(): string | undefined {
    const ink = this.instrument.frame?.ink ?? [];
    const { count, last, source } = this.place;
    if (source !== this.instrument.source || !same(ink[count - 1], last) || ink.length - count > MOST_EPOCHS_BEHIND) {
      this.moveTo(ink.length);
      if (this.broken) return undefined;
      this.broken = true;
      return "BREAK";
    }
    if (count === ink.length) return undefined;
    this.moveTo(count + 1);
    this.broken = false;
    return epochLine(ink[count]);
  }

  private nextChange(): string | undefined {
    const { settings, running, frame } = this.instrument;
    const state = [statusLine(true, running), referenceLine(frame?.reference ?? NO_REFERENCE)];
    state.push(...NAMES.map((name) => valueLine(settings, name)));
    return state.find((line) => this.told.get(topicOf(line) ?? "") !== line);
  }

  private nextOfDump(): string | undefined {
    const { dump } = this;
    if (!dump) return undefined;
    return dump.sent < dump.epochs.length ? memoryLine(dump.epochs[dump.sent++]) : this.setDump(false)[0];
  }
}
