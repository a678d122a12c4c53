// The cassette is an IndexedDB store. Each exam is a record of its own, under its number.

import { createStore, del, entries, promisifyRequest } from "idb-keyval";
import { type Exam, readRecord, recordOf } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";
import { type Notice, UserError } from "../../../engine/notice.ts";
import { say } from "./text/index.ts";

/** A record that cannot be read stays in the list, so that it can still be exported or erased. */
export type TapeFile = { readonly file: number; readonly record: unknown } & (
  | { readonly exam: Exam; readonly storedAt: string }
  | { readonly problem: Notice }
);

async function guarded<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    const full = (error as DOMException | null)?.name === "QuotaExceededError";
    throw new UserError(say(full ? "cassette.full" : "cassette.blocked"));
  }
}

function fileOf(file: number, record: unknown): TapeFile {
  try {
    return { file, record, ...readRecord(record) };
  } catch (error) {
    if (error instanceof UserError) return { file, record, problem: error.notice };
    throw error;
  }
}

const isNumber = (key: IDBValidKey) => typeof key === "number";

export class Cassette {
  private readonly store = createStore("afterglow-cassette", "exams");

  /** The latest first. */
  async list(): Promise<TapeFile[]> {
    const all = await guarded(() => entries<IDBValidKey, unknown>(this.store));
    return all.flatMap(([key, record]) => (isNumber(key) ? [fileOf(key, record)] : [])).reverse();
  }

  /** Gives the exam's number. It is chosen and used in one transaction, so two tabs never take the same. */
  add(exam: Exam, storedAt: string): Promise<number> {
    return guarded(() =>
      this.store("readwrite", async (store) => {
        const keys = await promisifyRequest(store.getAllKeys());
        const file = (keys.findLast(isNumber) ?? 0) + 1;
        store.add(recordOf(exam, storedAt), file);
        await promisifyRequest(store.transaction);
        return file;
      }),
    );
  }

  erase(file: number): Promise<void> {
    return guarded(() => del(file, this.store));
  }
}
