// The host computer: its program, what its screen shows, and its end of the line.

import { createStore } from "zustand";
import type { Controlled } from "../../../engine/instruments/hypnogrammer/remote/commands.ts";
import type { ExamLabel } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";
import { HostProgram } from "../../../engine/instruments/hypnogrammer/remote/host-program.ts";
import { LineLog } from "../../../engine/instruments/hypnogrammer/remote/line-log.ts";
import { Port } from "../../../engine/instruments/hypnogrammer/remote/port.ts";
import { SerialLine } from "../../../engine/instruments/hypnogrammer/remote/serial-line.ts";
import type { Notice } from "../../../engine/notice.ts";
import { type Clock, LONGEST_FRAME_S } from "../../../state/clock.ts";
import { Beeper } from "./beeper.ts";
import { Cassette, type TapeFile } from "./cassette.ts";
import type { Entry } from "./text/index.ts";

export const PARTS = ["program", "acquire", "tape"] as const;
export type Page = "menu" | (typeof PARTS)[number];

export interface SoftKey {
  readonly label: Extract<Entry, `soft.${string}`>;
  /** Absent while there is nothing for it to do. */
  readonly press?: () => void;
  /** The key that a newcomer should press next. */
  readonly suggested?: boolean;
}

export type SoftKeys = readonly (SoftKey | undefined)[];

function snapshot({ contact, running, settings, delta, acquisition }: HostProgram) {
  const { exam, open, unstored, file, dump } = acquisition;
  return { contact, running, settings, delta, exam, open, unstored, file, dumpCount: dump?.count };
}

export interface HostState extends ReturnType<typeof snapshot> {
  readonly page: Page;
  /** The chosen row of each page. On the plot, how many epochs before the last. */
  readonly rows: Readonly<Record<Page, number>>;
  /** The number being typed. */
  readonly entry: string;
  readonly question?: { readonly notice: Notice; readonly keys: SoftKeys };
  readonly printed?: { readonly notice: Notice; readonly kind: "note" | "error" };
  /** Undefined until the cassette has been read. */
  readonly files?: readonly TapeFile[];
  /** How many jobs the drive has, and whether one more waits for the RAM to arrive. */
  readonly tapeJobs: number;
  readonly storing: boolean;
  readonly sound: boolean;
}

/** A dump brings forty epochs a second, and each would stage the night again. */
const REDRAW_S = 0.1;

export class Computer {
  readonly program = new HostProgram(
    (notice, kind) => this.print(notice, kind),
    () => this.label(),
  );
  readonly log = new LineLog();
  readonly cassette = new Cassette();
  readonly beeper = new Beeper();
  readonly store = createStore<HostState>(() => ({
    ...snapshot(this.program),
    page: "menu",
    rows: { menu: 0, program: 0, acquire: 0, tape: 0 },
    entry: "",
    tapeJobs: 0,
    storing: false,
    sound: false,
  }));
  /** The monitor's state changes on every frame of traffic, so it is kept apart from the screen's. */
  readonly monitor = createStore(() => ({ lines: this.log.lines, host: false, instrument: false }));
  private readonly line: SerialLine;
  private shownRevision = 0;
  private sinceRedrawS = 0;

  constructor(
    instrument: Controlled,
    private readonly clock: Pick<Clock, "animate" | "halt">,
    readonly download: (name: string, blob: Blob) => void,
    private readonly label = (): ExamLabel => ({}),
  ) {
    this.line = new SerialLine(this.program, new Port(instrument), (from, character) => this.log.add(from, character));
  }

  get state(): HostState {
    return this.store.getState();
  }

  /** To be called whenever either end may have something to say. */
  wake(): void {
    this.clock.animate(this.run);
  }

  /** Time stands still on the line until it is woken. */
  rest(): void {
    this.clock.halt(this.run);
  }

  send(command: string): void {
    this.store.setState({ printed: undefined });
    this.program.send(command);
    this.wake();
  }

  /** Shows the program's present state. */
  publish(): void {
    const back = this.state.contact === "silent" && this.program.contact !== "silent";
    this.store.setState({ ...snapshot(this.program), ...(back && { printed: undefined }) });
  }

  print(notice: Notice, kind: "note" | "error" = "note"): void {
    this.store.setState({ printed: { notice, kind } });
  }

  choose(page: Page, row: number): void {
    this.store.setState(({ rows }) => ({ rows: { ...rows, [page]: row }, entry: "" }));
  }

  show(page: Page): void {
    this.store.setState({ page, entry: "", question: undefined });
  }

  /** Puts a question on the screen. Any of its keys answers it, and k4 cancels. */
  ask(notice: Notice, first: SoftKey, second?: SoftKey): void {
    const keys = [first, second, undefined, { label: "soft.cancel" } as const].map(
      (key: SoftKey | undefined) =>
        key && {
          ...key,
          press: () => {
            this.store.setState({ question: undefined });
            key.press?.();
          },
        },
    );
    this.store.setState({ question: { notice, keys } });
  }

  private readonly run = (frameS: number): boolean => {
    const { program, log, monitor } = this;
    const elapsedS = Math.min(frameS, LONGEST_FRAME_S);
    const [counts, deltaEpochs] = [{ ...log.counts }, program.deltaEpochs];
    // The program's time passes first, so that a command sent in this frame does not age by it.
    const waiting = program.tick(elapsedS);
    const busy = this.line.tick(elapsedS);
    if (program.deltaEpochs > deltaEpochs) this.beeper.beep();

    const [host, instrument] = [log.counts.host > counts.host, log.counts.instrument > counts.instrument];
    const lamps = monitor.getState();
    if (host || instrument || lamps.host || lamps.instrument) monitor.setState({ lines: log.lines, host, instrument });

    this.sinceRedrawS += elapsedS;
    if (program.revision !== this.shownRevision && (!busy || this.sinceRedrawS >= REDRAW_S)) {
      [this.shownRevision, this.sinceRedrawS] = [program.revision, 0];
      this.publish();
    }
    return busy || waiting || host || instrument;
  };
}
