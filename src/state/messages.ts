// What the page has to tell the user: messages, and the progress of work that they are waiting for.

import { createStore } from "zustand";
import { type Notice, UserError } from "../engine/notice.ts";
import { Cancelled } from "../worker/jobs.ts";
import type { Clock } from "./clock.ts";
import { say } from "./text/index.ts";
import { type JobOptions, WorkerDied } from "./worker-client.ts";

export interface Message {
  readonly id: number;
  readonly kind: "error" | "warning" | "note";
  readonly notice: Notice;
}

/** Work that the user has asked for. It is the options of each job that it is made of, so one press cancels all. */
export interface Task extends Required<JobOptions> {
  cancel(): void;
}

export interface ShownTask {
  readonly id: number;
  readonly title: Notice;
  readonly share: number | undefined;
  cancel(): void;
}

const MOST_MESSAGES = 4;
/** Quicker work than this shows no progress bar. */
export const PATIENCE_MS = 200;

export function noticeOf(error: unknown): Notice {
  if (error instanceof UserError) return error.notice;
  console.error(error);
  return say("fault", { cause: error instanceof Error ? error.message : String(error) });
}

export class Messages {
  /** Oldest first. */
  readonly store = createStore<{ messages: readonly Message[]; tasks: readonly ShownTask[] }>(() => ({
    messages: [],
    tasks: [],
  }));
  private lastId = 0;

  constructor(private readonly clock: Clock) {}

  tell(kind: Message["kind"], notice: Notice): number {
    const message = { id: ++this.lastId, kind, notice };
    this.store.setState(({ messages }) => ({
      messages: [...messages.filter((each) => each.notice.text !== notice.text), message].slice(-MOST_MESSAGES),
    }));
    return message.id;
  }

  /** One message, or all. */
  dismiss(id?: number): void {
    this.store.setState(({ messages }) => ({
      messages: messages.filter((each) => id !== undefined && each.id !== id),
    }));
  }

  dismissNotes(): void {
    this.store.setState(({ messages }) => ({ messages: messages.filter(({ kind }) => kind !== "note") }));
  }

  /** Tells the user of a failure. Cancelled work is none. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof Cancelled)) this.tell("error", noticeOf(error));
  };

  /** Runs a task, with progress and a way to cancel once it takes long. The worker's death fails it in words. */
  async task<Value>(title: Notice, work: (task: Task) => Promise<Value>): Promise<Value> {
    const [id, stop] = [++this.lastId, new AbortController()];
    const cancel = () => stop.abort(new Cancelled());
    const change = (make: (tasks: readonly ShownTask[]) => ShownTask[]) =>
      this.store.setState(({ tasks }) => ({ tasks: make(tasks) }));
    let share: number | undefined;
    let shown = false;
    const stopWaiting = this.clock.after(PATIENCE_MS, () => {
      shown = true;
      change((tasks) => [...tasks, { id, title, share, cancel }]);
    });
    function onProgress(done: number): void {
      share = done;
      if (shown) change((tasks) => tasks.map((each) => (each.id === id ? { ...each, share } : each)));
    }
    try {
      return await work({ priority: "asked", signal: stop.signal, onProgress, cancel });
    } catch (error) {
      throw error instanceof WorkerDied ? new UserError(say("worker.interrupted")) : error;
    } finally {
      stopWaiting();
      if (shown) change((tasks) => tasks.filter((each) => each.id !== id));
    }
  }
}
