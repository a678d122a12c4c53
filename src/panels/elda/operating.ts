// What the console's keys do.

import { entryAt } from "../../engine/instruments/elda/core.ts";
import { punch } from "../../engine/instruments/elda/paper-tape.ts";
import { noticesOf } from "../../engine/notice.ts";
import { tell } from "../../state/messages.ts";
import { isWhole, play, runAnew } from "../../state/transport.ts";
import { bench } from "./bench.ts";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";

export const say = noticesOf(words.name, words.english);

export function start(): void {
  bench.act("start");
  if (!isWhole()) play();
}

/** In the whole-recording tempo the result is then made anew. */
export function clear(what: "clear" | "clear-all"): void {
  bench.act(what);
  if (isWhole()) runAnew(Infinity);
}

/** The result on the chosen page. */
export function chosenResult() {
  const core = bench.frames.latest?.core;
  const entry = core && entryAt(core, bench.settings.page);
  return entry && { core, entry };
}

/** Shows the outputs and acts on the chosen result, or says that there is none. */
export function withResult(use: (result: NonNullable<ReturnType<typeof chosenResult>>) => void): void {
  const result = chosenResult();
  if (!result) return void tell("note", say("page.empty", { page: bench.settings.page }));
  usePanel.setState({ view: "outputs" });
  use(result);
}

export const punchPage = (): void =>
  withResult(({ core, entry }) =>
    usePanel.setState(({ paperTape }) => ({ paperTape: Uint8Array.from([...paperTape, ...punch(core, entry)]) })),
  );

export const dumpPage = (): void => withResult(() => bench.act("dump"));
