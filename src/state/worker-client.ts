// The page's end of the worker: every call settles, even if the worker dies under it.

import type { Remote } from "comlink";
import { Cancelled, type Job, type Priority, type ProgressListener } from "../worker/jobs.ts";
import type { Session } from "../worker/session.ts";
import { Events } from "./feed.ts";

/** Starts a worker. `onDeath` is called once if it is lost, or ended through `life`. */
export type Spawn = (onProgress: ProgressListener, onDeath: () => void, life: AbortSignal) => Remote<Session>;

/** Ends the calls that were under way when the worker died. Most callers need not tell it from being cancelled. */
export class WorkerDied extends Cancelled {}

export interface JobOptions {
  readonly priority: Priority;
  /** The call then rejects with `Cancelled` at once, whatever the worker goes on to answer. */
  readonly signal?: AbortSignal;
  onProgress?(share: number): void;
}

export class WorkerClient {
  readonly deaths = new Events<void>();
  private readonly pending = new Map<number, { fail(error: Error): void; onProgress?(share: number): void }>();
  private session: Remote<Session> | undefined;
  private life: AbortController | undefined;
  private lastId = 0;
  private lastIdOfTheDead = 0;

  constructor(private readonly spawn: Spawn) {}

  /** Runs a job in the worker, which is started if there is none. */
  call<Value>(
    work: (session: Remote<Session>, job: Job) => Promise<Value>,
    { priority, signal, onProgress }: JobOptions,
  ): Promise<Value> {
    if (signal?.aborted) return Promise.reject(new Cancelled());
    this.life ??= new AbortController();
    this.session ??= this.spawn(
      (job, share) => this.pending.get(job)?.onProgress?.(share),
      () => this.died(),
      this.life.signal,
    );
    const [id, session] = [this.newHandle(), this.session];
    return new Promise<Value>((resolve, reject) => {
      const forget = () => {
        this.pending.delete(id);
        signal?.removeEventListener("abort", cancel);
      };
      const fail = (error: unknown) => {
        forget();
        reject(error);
      };
      const cancel = () => {
        fail(new Cancelled());
        this.release(id);
      };
      this.pending.set(id, { fail, onProgress });
      signal?.addEventListener("abort", cancel);
      work(session, { id, priority }).then((value) => {
        forget();
        resolve(value);
      }, fail);
    });
  }

  /** Sends a message that has no answer about a handle, unless that died with its worker. */
  send(handle: number | undefined, message: (session: Remote<Session>, handle: number) => unknown): void {
    if (this.session && this.holds(handle)) message(this.session, handle);
  }

  release(handle: number | undefined): void {
    this.send(handle, (session, id) => session.release(id));
  }

  newHandle(): number {
    return ++this.lastId;
  }

  /** Whether a handle is one of the present worker's. */
  holds(handle: number | undefined): handle is number {
    return handle !== undefined && handle > this.lastIdOfTheDead;
  }

  /** Lets the worker go, with all that it holds. The next call starts another. */
  end(): void {
    this.life?.abort();
  }

  private died(): void {
    [this.session, this.life, this.lastIdOfTheDead] = [undefined, undefined, this.lastId];
    for (const { fail } of [...this.pending.values()]) fail(new WorkerDied());
    this.deaths.emit();
  }
}
