// The third part of the host's program: exams to and from the cassette, and to and from files.

import { readExamFile, recordOf } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";
import { UserError } from "../../../engine/notice.ts";
import { noticeOf } from "../../../state/messages.ts";
import type { TapeFile } from "./cassette.ts";
import type { Computer, HostState } from "./computer.ts";
import { say } from "./text/index.ts";

/** A fortnight of the shortest epochs takes about half of this. */
const LARGEST_FILE_MB = 40;

const now = () => new Date().toISOString();

export const chosenFile = ({ files, rows }: HostState): TapeFile | undefined => files?.[rows.tape];

/** Does some work with the drive and reads the catalogue again. Returns whether the work was done. */
async function drive(host: Computer, work: () => Promise<void>): Promise<boolean> {
  const { acquisition } = host.program;
  let done = false;
  host.store.setState(({ tapeJobs }) => ({ tapeJobs: tapeJobs + 1 }));
  try {
    await work();
    done = true;
    const files = await host.cassette.list();
    host.store.setState({ files });
    host.choose("tape", Math.max(0, Math.min(host.state.rows.tape, files.length - 1)));
    // Another tab may have erased the file that the exam in memory came from.
    const { file } = acquisition;
    if (file !== undefined && !files.some((each) => each.file === file)) acquisition.erased(file);
  } catch (error) {
    host.print(noticeOf(error), "error");
  }
  host.store.setState(({ tapeJobs }) => ({ tapeJobs: tapeJobs - 1 }));
  host.publish();
  return done;
}

export const readCatalogue = (host: Computer): Promise<boolean> => drive(host, async () => {});

/** Waits for the end of the dump that is under way, and says whether all of the RAM came. */
async function ramHasArrived(host: Computer): Promise<boolean> {
  const { acquisition } = host.program;
  host.store.setState({ storing: true });
  host.print(say("note.storeLater"));
  await new Promise<void>((resolve) => {
    const stop = host.store.subscribe(() => {
      if (acquisition.dump) return;
      stop();
      resolve();
    });
  });
  host.store.setState({ storing: false });
  const { exam, shortfall } = acquisition;
  if (shortfall) host.print(say("note.cutShort", shortfall), "error");
  return exam !== undefined && !shortfall;
}

export async function store(host: Computer, storedAt = now()): Promise<boolean> {
  const { acquisition } = host.program;
  if (acquisition.dump && !(await ramHasArrived(host))) return false;
  const { exam, shortfall } = acquisition;
  return drive(host, async () => {
    if (!exam) return;
    const file = await host.cassette.add(exam, storedAt);
    acquisition.stored(exam, file);
    host.choose("tape", 0);
    host.print(shortfall ? say("note.storedPart", { file, ...shortfall }) : say("note.stored", { file }));
  });
}

/** Runs `next`, which replaces the exam in memory, once that is stored or the user has given it up. */
export function replacing(host: Computer, next: () => void): void {
  const { acquisition } = host.program;
  function proceed(): void {
    host.choose("acquire", 0);
    next();
    host.publish();
  }
  function discard(): void {
    acquisition.load(undefined);
    proceed();
  }
  async function storeFirst(): Promise<void> {
    if (acquisition.dump && !(await ramHasArrived(host))) return;
    // Epochs that arrived during the writing would be in no file.
    acquisition.close();
    if (await store(host)) proceed();
  }
  if (acquisition.unstored) {
    host.ask(
      say("ask.unstored"),
      { label: "soft.store", press: storeFirst },
      { label: "soft.discard", press: discard },
    );
  } else {
    acquisition.close();
    proceed();
  }
}

export function recall(host: Computer, chosen: TapeFile): void {
  if ("problem" in chosen) host.print(chosen.problem, "error");
  else {
    replacing(host, () => {
      host.program.acquisition.load(chosen.exam, chosen.file);
      host.show("acquire");
      host.print(say("note.recalled", { file: chosen.file }));
    });
  }
}

export function erase(host: Computer, { file }: TapeFile): void {
  const press = () =>
    drive(host, async () => {
      await host.cassette.erase(file);
      host.program.acquisition.erased(file);
      host.print(say("note.erased", { file }));
    });
  host.ask(say("ask.erase", { file }), { label: "soft.erase", press });
}

/** Exports the chosen file while the catalogue shows, and otherwise the exam in memory. */
export function exportExam(host: Computer): void {
  const state = host.state;
  const chosen = state.page === "tape" ? chosenFile(state) : undefined;
  const { acquisition } = host.program;
  const { exam, dump } = acquisition;
  if (dump && !chosen) {
    host.print(say("note.arriving"), "error");
    return;
  }
  const record = chosen ? chosen.record : exam?.epochs.length ? recordOf(exam, now()) : undefined;
  const file = chosen?.file ?? acquisition.file;
  const name = `hypnogrammer-exam${file === undefined ? "" : `-${file}`}.json`;
  if (record !== undefined) host.download(name, new Blob([JSON.stringify(record)], { type: "application/json" }));
  host.print(record === undefined ? say("note.nothing") : say("note.exported", { name }));
}

/** The exam goes into memory first, so that it opens even where the cassette cannot be written. */
export async function importExam(host: Computer, file: Blob): Promise<void> {
  try {
    const size = Math.ceil(file.size / 1e6);
    if (size > LARGEST_FILE_MB) throw new UserError(say("file.large", { size, most: LARGEST_FILE_MB }));
    const text = await file.text().catch(() => Promise.reject(new UserError(say("file.unreadable"))));
    const { exam, storedAt } = readExamFile(text);
    replacing(host, () => {
      host.program.acquisition.load(exam);
      host.show("acquire");
      void store(host, storedAt);
    });
  } catch (error) {
    host.print(noticeOf(error), "error");
  }
}
