// The host outlives its tab and the panel, so that an exam in its memory is not lost by looking at something else.

import { create } from "zustand";
import { HostProgram } from "../../../engine/instruments/hypnogrammer/remote/host-program.ts";
import { LineLog } from "../../../engine/instruments/hypnogrammer/remote/line-log.ts";
import type { Notice } from "../../../engine/notice.ts";
import { MODE } from "../../../state/exhibit.ts";
import { onBenchCleared } from "../../../state/panel-store.ts";
import type { TapeFile } from "./cassette.ts";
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

export const program = new HostProgram(print);
export const log = new LineLog();

function snapshot() {
  const { link, running, settings, delta } = program;
  const { exam, open, unstored, file, dump } = program.acquisition;
  return { link, running, settings, delta, exam, open, unstored, file, dumpCount: dump?.count };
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
  readonly tapeBusy: boolean;
  readonly sound: boolean;
}

export const useHost = create<HostState>(() => ({
  ...snapshot(),
  page: "menu",
  rows: { menu: 0, program: 0, acquire: 0, tape: 0 },
  entry: "",
  tapeBusy: false,
  sound: false,
}));

/** The monitor's state changes on every frame of traffic, so it is kept apart from the screen's. */
export const useLine = create(() => ({ lines: log.lines, host: false, instrument: false }));

// A kiosk's next visitor is someone else, and finds only what is on the cassette.
onBenchCleared(() => {
  if (MODE !== "kiosk") return;
  program.acquisition.load(undefined);
  log.lines = [];
  useLine.setState({ lines: log.lines });
  useHost.setState({ ...useHost.getInitialState(), ...snapshot() }, true);
});

/** Shows the program's present state. */
export function publish(): void {
  const back = useHost.getState().link === "silent" && program.link !== "silent";
  useHost.setState({ ...snapshot(), ...(back && { printed: undefined }) });
}

export function print(notice: Notice, kind: "note" | "error" = "note"): void {
  useHost.setState({ printed: { notice, kind } });
}

export function choose(page: Page, row: number): void {
  useHost.setState(({ rows }) => ({ rows: { ...rows, [page]: row }, entry: "" }));
}

export function show(page: Page): void {
  useHost.setState({ page, entry: "", question: undefined });
}

/** Puts a question on the screen. Any of its keys answers it, and k4 cancels. */
export function ask(notice: Notice, first: SoftKey, second?: SoftKey): void {
  const keys = [first, second, undefined, { label: "soft.cancel" } as const].map(
    (key: SoftKey | undefined) =>
      key && {
        ...key,
        press() {
          useHost.setState({ question: undefined });
          key.press?.();
        },
      },
  );
  useHost.setState({ question: { notice, keys } });
}
