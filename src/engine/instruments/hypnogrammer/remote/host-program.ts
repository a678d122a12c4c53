// "Schema a blocchi": the HP-85's program. It knows of the instrument only what has arrived on the line.

import { type Notice, UserError } from "../../../notice.ts";
import { defaultsOf, parseSetting } from "../../../settings.ts";
import { isDelta } from "../delta-program.ts";
import { type HypnoSettings, SETTINGS, type SettingName } from "../settings.ts";
import { Acquisition } from "./acquisition.ts";
import { NO_REFERENCE } from "./commands.ts";
import type { ExamLabel } from "./exam.ts";
import { LineReader } from "./line-reader.ts";
import { LONGEST_REPLY, parseReport, type Report, referenceLine, type SentReference } from "./protocol.ts";
import type { Station } from "./serial-line.ts";
import { say } from "./text/index.ts";

const TIMEOUT_S = 2;
/** An instrument that owes epochs and has been quiet this long is asked whether it is still there. */
const POLL_S = 10;

export class HostProgram implements Station {
  readonly acquisition = new Acquisition();
  contact: "unknown" | "silent" | "stand-alone" | "remote" = "unknown";
  running = false;
  settings: Partial<HypnoSettings> = {};
  reference: SentReference = NO_REFERENCE;
  /** Whether the latest live epoch was delta sleep, and how many such epochs have arrived. */
  delta = false;
  deltaEpochs = 0;
  /** Rises whenever any of the above may have changed. */
  revision = 0;
  private readonly reader = new LineReader(LONGEST_REPLY);
  private queue: string[] = [];
  /** Commands go one at a time. This one has had no OK or ERR yet. */
  private asked: string | undefined;
  private quietS = 0;

  /** `label` is what the operator writes on a new exam. */
  constructor(
    private readonly tell: (notice: Notice, kind: "note" | "error") => void,
    private readonly label = (): ExamLabel => ({}),
  ) {}

  send(command: string): void {
    if (command.trim()) this.queue.push(command.trim());
  }

  nextLine(): string | undefined {
    if (this.asked !== undefined || this.queue.length === 0) return undefined;
    [this.asked, this.quietS] = [this.queue.shift(), 0];
    return this.asked;
  }

  receive(character: string): void {
    this.quietS = 0;
    const line = this.reader.push(character);
    const report = line && !line.fault && parseReport(line.text);
    if (!report) return;
    this.hear(report);
    this.revision++;
  }

  /** Returns whether it is waiting for anything. */
  tick(elapsedS: number): boolean {
    this.quietS += elapsedS;
    const expectsEpochs = this.contact === "remote" && (this.running || this.acquisition.dump !== undefined);
    if (this.asked !== undefined && this.quietS >= TIMEOUT_S) {
      this.tell(say("host.timeout", { command: this.asked.slice(0, 32), seconds: TIMEOUT_S }), "error");
      this.lose("silent");
      this.revision++;
    } else if (expectsEpochs && this.quietS >= POLL_S && !this.asked && this.queue.length === 0) this.send("STATUS");
    return expectsEpochs || this.asked !== undefined || this.queue.length > 0;
  }

  private get conditions() {
    return { settings: { ...defaultsOf(SETTINGS), ...this.settings }, reference: this.reference };
  }

  private lose(contact: Exclude<HostProgram["contact"], "remote">): void {
    if (contact !== "stand-alone") [this.asked, this.queue] = [undefined, []];
    [this.contact, this.running, this.delta, this.settings] = [contact, false, false, {}];
    this.acquisition.close();
  }

  private hear(report: Report): void {
    const { acquisition } = this;
    const underWay = acquisition.open && Boolean(acquisition.exam?.epochs.length);
    if (report.kind === "OK" || report.kind === "ERR") this.asked = undefined;
    switch (report.kind) {
      case "OK":
        if (report.verb === "START" && !acquisition.open) this.begin();
        if (report.verb === "CALIBRATE") this.tell(say("host.calibrating"), "note");
        if (report.verb === "CLEAR") this.tell(say("host.cleared"), "note");
        break;
      case "ERR":
        this.tell(say("host.refused", { reason: report.reason }), "error");
        break;
      case "STATUS":
        if (report.remote) [this.contact, this.running] = ["remote", report.running];
        else this.lose("stand-alone");
        if (underWay && !report.remote) this.tell(say("host.local"), "note");
        break;
      case "VAL":
        this.learn(report.name, report.value);
        break;
      case "REF":
        if (referenceLine(report.reference) === referenceLine(this.reference)) break;
        this.reference = report.reference;
        acquisition.follow(this.conditions);
        break;
      case "EP":
        this.delta = isDelta(report.epoch);
        if (this.delta) this.deltaEpochs++;
        if (!acquisition.addLive(report.epoch)) this.tell(say("host.break"), "error");
        break;
      case "DUMP":
        if (report.count === 0) this.tell(say("host.emptyRam"), "note");
        else this.begin(report.count);
        break;
      case "MEM":
        acquisition.addFromRam(report.epoch);
        break;
      case "END":
        acquisition.endDump();
        break;
      case "BREAK":
        this.delta = false;
        // Starting a tape that has ended rewinds it. With no epoch yet, there is nothing to break.
        if (!underWay && !acquisition.dump) break;
        acquisition.close();
        this.tell(say("host.break"), "error");
    }
  }

  private begin(dumpCount?: number): void {
    if (!this.acquisition.begin({ ...this.conditions, ...this.label() }, dumpCount))
      this.tell(say("host.unstored"), "error");
  }

  private learn(name: string, text: string): void {
    try {
      const value = parseSetting(SETTINGS, name, text);
      if (value === this.settings[name as SettingName]) return;
      this.settings = { ...this.settings, [name]: value };
      this.acquisition.follow(this.conditions);
    } catch (error) {
      // A value that no declaration admits is passed over, like any other line that is not understood.
      if (!(error instanceof UserError)) throw error;
    }
  }
}
