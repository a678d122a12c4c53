// The third part of the host's program: exams to and from the cassette, and to and from files.

import { readExamFile, recordOf } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";
import { UserError } from "../../../engine/notice.ts";
import { download } from "../../../scopes/download.ts";
import { noticeOf } from "../../../state/messages.ts";
import { Cassette, type TapeFile } from "./cassette.ts";
import { ask, choose, type HostState, print, program, publish, show, useHost } from "./store.ts";
import { say } from "./text/index.ts";

/** A fortnight of the shortest epochs takes about half of this. */
const LARGEST_FILE_MB = 40;

const cassette = new Cassette();
const { acquisition } = program;
const now = () => new Date().toISOString();
let jobs = 0;

export const chosenFile = ({ files, rows }: HostState): TapeFile | undefined => files?.[rows.tape];

/** Does some work with the drive and reads the catalogue again. Returns whether the work was done. */
async function drive(work: () => Promise<void>): Promise<boolean> {
  let done = false;
  useHost.setState({ tapeBusy: ++jobs > 0 });
  try {
    await work();
    done = true;
    const files = await cassette.list();
    useHost.setState({ files });
    choose("tape", Math.max(0, Math.min(useHost.getState().rows.tape, files.length - 1)));
    // Another tab may have erased the file that the exam in memory came from.
    const { file } = acquisition;
    if (file !== undefined && !files.some((each) => each.file === file)) acquisition.erased(file);
  } catch (error) {
    print(noticeOf(error), "error");
  }
  useHost.setState({ tapeBusy: --jobs > 0 });
  publish();
  return done;
}

export const readCatalogue = (): Promise<boolean> => drive(async () => {});

export function store(storedAt = now()): Promise<boolean> {
  const { exam } = acquisition;
  return drive(async () => {
    if (!exam) return;
    const file = await cassette.add(exam, storedAt);
    acquisition.stored(exam, file);
    choose("tape", 0);
    print(say("note.stored", { file }));
  });
}

/** Runs `next`, which replaces the exam in memory, once that is stored or the user has given it up. */
export function replacing(next: () => void): void {
  function proceed(): void {
    choose("acquire", 0);
    next();
    publish();
  }
  function discard(): void {
    acquisition.load(undefined);
    proceed();
  }
  async function storeFirst(): Promise<void> {
    // Epochs that arrived during the writing would be in no file.
    acquisition.close();
    if (await store()) proceed();
  }
  if (acquisition.unstored) {
    ask(say("ask.unstored"), { label: "soft.store", press: storeFirst }, { label: "soft.discard", press: discard });
  } else {
    acquisition.close();
    proceed();
  }
}

export function recall(chosen: TapeFile): void {
  if ("problem" in chosen) print(chosen.problem, "error");
  else {
    replacing(() => {
      acquisition.load(chosen.exam, chosen.file);
      show("acquire");
      print(say("note.recalled", { file: chosen.file }));
    });
  }
}

export function erase({ file }: TapeFile): void {
  const press = () =>
    drive(async () => {
      await cassette.erase(file);
      acquisition.erased(file);
      print(say("note.erased", { file }));
    });
  ask(say("ask.erase", { file }), { label: "soft.erase", press });
}

/** Exports the chosen file while the catalogue shows, and otherwise the exam in memory. */
export function exportExam(): void {
  const state = useHost.getState();
  const chosen = state.page === "tape" ? chosenFile(state) : undefined;
  const { exam } = acquisition;
  const record = chosen ? chosen.record : exam?.epochs.length ? recordOf(exam, now()) : undefined;
  const file = chosen?.file ?? acquisition.file;
  const name = `hypnogrammer-exam${file === undefined ? "" : `-${file}`}.json`;
  if (record !== undefined) download(name, new Blob([JSON.stringify(record)], { type: "application/json" }));
  print(record === undefined ? say("note.nothing") : say("note.exported", { name }));
}

/** The exam goes into memory first, so that it opens even where the cassette cannot be written. */
export async function importExam(file: Blob): Promise<void> {
  try {
    const size = Math.ceil(file.size / 1e6);
    if (size > LARGEST_FILE_MB) throw new UserError(say("file.large", { size, most: LARGEST_FILE_MB }));
    const text = await file.text().catch(() => Promise.reject(new UserError(say("file.unreadable"))));
    const { exam, storedAt } = readExamFile(text);
    replacing(() => {
      acquisition.load(exam);
      show("acquire");
      void store(storedAt);
    });
  } catch (error) {
    print(noticeOf(error), "error");
  }
}
