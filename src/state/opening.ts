// From dropped files to a running instrument. It asks only when it must, and a failure changes nothing.

import { create } from "zustand";
import { type Question, QuestionError } from "../engine/formats/question.ts";
import type { Answers, SignalInfo } from "../engine/formats/recording.ts";
import { type Addition, fitAddition } from "../engine/formats/scoring/index.ts";
import type { ShelfEntry } from "../engine/formats/shelf.ts";
import type { Instrument } from "../engine/instrument.ts";
import { UserError } from "../engine/notice.ts";
import { bestChannel, findChannel, findTrack, type Selection } from "../engine/run/selection.ts";
import { suggestSync } from "../engine/run/sync.ts";
import type { Origin } from "../worker/session.ts";
import type { Summary } from "../worker/summary.ts";
import { dismiss, report, tell } from "./messages.ts";
import { closeRecording, plug } from "./plugging.ts";
import { type Added, eventsOf, type Opened, useRecording, warningsOf } from "./recording.ts";
import { useSettings } from "./settings.ts";
import { runTask } from "./task.ts";
import { say } from "./text/index.ts";
import { play, setTempo } from "./transport.ts";

export interface Request {
  readonly origins: readonly Origin[];
  readonly answers: Answers;
  readonly shelf?: ShelfEntry;
  /** The settings are already those wanted for it. */
  readonly preset?: boolean;
}

/** A recording that is open but not plugged in, with the selection that we would make. */
export interface Draft {
  readonly opened: Opened;
  readonly selection: Selection;
  readonly added: readonly Added[];
}

interface OpeningState {
  readonly asking: { readonly question: Question; readonly request: Request } | undefined;
  readonly draft: Draft | undefined;
  /** Counts the user's own files opened or added, so that a panel can turn to its result. */
  readonly arrivals: number;
}

export const useOpening = create<OpeningState>(() => ({ asking: undefined, draft: undefined, arrivals: 0 }));

/** Calls back when the user has opened or added a file of their own. Returns how to stop. */
export const onOwnFile = (listener: () => void): (() => void) =>
  useOpening.subscribe((now, before) => now.arrivals !== before.arrivals && listener());

/** A scoring that was dropped on a shelf recording, most likely ahead of its own. */
let strays: readonly Addition[] = [];

const nameOf = (origin: Origin) =>
  typeof origin === "string" ? decodeURIComponent(origin.replace(/.*\//, "")) : origin.name;
const fitted = (additions: readonly Addition[], summary: Summary): Added[] =>
  additions.map((addition) => ({ addition, ...fitAddition(addition, summary) }));
const arrived = () => useOpening.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));

function addToRecording(additions: readonly Addition[]): void {
  const { plugged, added } = useRecording.getState();
  const name = additions.map((addition) => addition.name).join(", ");
  if (!plugged) throw new UserError(say("open.noRecording", { name }));
  const { summary, shelf } = plugged.opened;
  const fresh = fitted(additions, summary);
  const kept = added.filter((each) => !additions.some((addition) => addition.name === each.addition.name));
  useRecording.setState({ added: [...kept, ...fresh] });
  strays = shelf ? additions : [];
  tell(
    "note",
    shelf
      ? say("open.addedToShelf", { name, title: shelf.title })
      : say("open.added", { name, recording: summary.name }),
  );
  for (const warning of fresh.flatMap(warningsOf)) tell("warning", warning);
  arrived();
}

/** Plugs a draft in. The user's own file is analysed whole; a shelf recording plays. */
export async function accept({ opened, selection, added }: Draft, preset = false): Promise<void> {
  const { shelf, summary } = opened;
  const reviewed = useRecording.getState().plugged?.opened.id === opened.id;
  const asked = useOpening.getState().draft !== undefined;
  await plug(opened, selection, { added, preset, atS: reviewed ? undefined : shelf ? (shelf.start_s ?? 0) : Infinity });
  useOpening.setState({ draft: undefined });
  if (reviewed) return;
  const carried = added.find((each) => strays.includes(each.addition));
  if (carried) tell("note", say("open.carried", { name: carried.addition.name, recording: summary.name }));
  strays = [];
  const warnings = [...summary.warnings, ...added.flatMap(warningsOf)];
  for (const warning of warnings) tell("warning", warning);
  if (shelf) return play();
  const { channels } = summary;
  if (channels.length > 1 && !asked)
    tell("note", say("open.chose", { label: channels[selection.channel].label, total: channels.length }));
  setTempo("whole");
  arrived();
}

/** Shows the recording that is plugged in, to change the channel, the stretch or a scoring's offset. */
export function reviewRecording(): void {
  const { plugged, added } = useRecording.getState();
  if (plugged) useOpening.setState({ draft: { opened: plugged.opened, selection: plugged.selection, added } });
}

/** Closes the question or the draft, and leaves the instrument as it was. */
export function abandon(): void {
  const { draft } = useOpening.getState();
  if (draft && draft.opened.id !== useRecording.getState().plugged?.opened.id) closeRecording(draft.opened);
  useOpening.setState({ asking: undefined, draft: undefined });
}

/** The recording's own annotations take a pass over it, so they are read only if nothing else offers a trigger. */
async function suggestedSync(instrument: Instrument, { id, summary }: Opened, added: readonly Added[]) {
  const suggest = instrument.suggestSync ?? suggestSync;
  const quick = suggest(summary.channels, eventsOf(added));
  if (quick) return quick;
  const { value } = await runTask(say("open.reading", { name: summary.name }), (session, job) =>
    session.events(job, id),
  );
  return suggest(summary.channels, value);
}

async function openRecording(opened: Opened, additions: readonly Addition[], preset?: boolean): Promise<void> {
  const { instrument, values } = useSettings.getState();
  if (!instrument) return;
  const { summary, shelf } = opened;
  const stillAdded = strays.filter((stray) => useRecording.getState().added.some((each) => each.addition === stray));
  const added = fitted(additions.length || shelf ? additions : stillAdded, summary);
  const suitability = (each: SignalInfo) => instrument.suitability(each, values);
  const channel = shelf?.channel ? findChannel(summary, shelf.channel) : bestChannel(summary, suitability);
  const named = (text: string | undefined) => (text === undefined ? undefined : findTrack(summary, text));
  const sync = named(shelf?.sync) ?? (instrument.jacks.sync && (await suggestedSync(instrument, opened, added)));
  const draft = { opened, selection: { channel, sync, second: named(shelf?.second) }, added };
  const clear = summary.channels.length === 1 || shelf?.channel || suitability(summary.channels[channel]) >= 0.5;
  if (clear) await accept(draft, preset);
  else useOpening.setState({ draft });
}

export async function open(request: Request): Promise<void> {
  const { origins, answers } = request;
  abandon();
  let opened: Opened | undefined;
  try {
    const title = say("open.reading", { name: origins.map(nameOf).join(", ") });
    const { id, value } = await runTask(title, (session, job) => session.open(job, origins, answers));
    if (useRecording.getState().plugged) dismiss();
    for (const warning of value.warnings) tell("warning", warning);
    opened = value.summary && { ...request, id, summary: value.summary };
    if (opened) await openRecording(opened, value.additions, request.preset);
    else addToRecording(value.additions);
  } catch (error) {
    if (opened) closeRecording(opened);
    if (error instanceof QuestionError) useOpening.setState({ asking: { question: error.question, request } });
    else report(error);
  }
}

export function openUserFiles(files: readonly File[]): void {
  if (files.length) void open({ origins: files, answers: {} });
}
