import { transfer } from "comlink";
import { openBuiltIn } from "../engine/built-ins/index.ts";
import type { Study } from "../engine/explore/study.ts";
import { signalCsv } from "../engine/export/signal-csv.ts";
import { streamEdf } from "../engine/formats/edf/write.ts";
import { openFiles } from "../engine/formats/open.ts";
import type { Answers, Recording, RecordingEvent, Stretch } from "../engine/formats/recording.ts";
import type { Expert } from "../engine/instrument.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { connect } from "../engine/run/connect.ts";
import { envelopeOf } from "../engine/run/envelope.ts";
import { infoOf, Runner } from "../engine/run/runner.ts";
import type { Selection } from "../engine/run/selection.ts";
import { type TraceRequest, tracesOf } from "../engine/run/trace.ts";
import { codesIn } from "../engine/run/triggers.ts";
import { type Settings, steady } from "../engine/settings.ts";
import { Cancelled, type Job, Jobs, type ProgressListener } from "./jobs.ts";
import { isBuiltIn, type Origin, type Summary } from "./opened.ts";
import { outcomesOf } from "./outcomes.ts";
import { Player, type StepRequest } from "./player.ts";
import { matchAmong, sortFiles, stampsOf } from "./sorting.ts";
import { sourceOf } from "./sources.ts";

export interface ConnectRequest {
  /** The recording's handle, and the number by which the page knows it. */
  readonly recording: number;
  readonly number: number;
  readonly instrument: string;
  readonly selection: Selection;
  /** With them, it fails if the instrument cannot work on the input so. */
  readonly settings?: Settings;
  /** From other files. */
  readonly events: readonly RecordingEvent[];
}

export interface SignalExport {
  readonly format: "edf" | "csv";
  readonly events: readonly RecordingEvent[];
  readonly note: string;
}

function summaryOf({ format, name, durationS, channels, gaps, warnings, startClockS }: Recording): Summary {
  return { format, name, durationS, channels: channels.map(infoOf), gaps, warnings, startClockS };
}

/** A request that was under way when the page let go of its handle has nothing left to do. */
function held<Value>(values: ReadonlyMap<number, Value>, handle: number): Value {
  const value = values.get(handle);
  if (!value) throw new Cancelled();
  return value;
}

/** All that the worker does for the page. Nothing in it is current: each request names what it works on by a handle. */
export class Session {
  private readonly jobs = new Jobs();
  private readonly recordings = new Map<number, Recording>();
  private readonly takes = new Map<number, Float32Array>();
  private readonly runners = new Map<number, Runner>();
  private readonly players = new Map<number, Player>();

  listen(listener: ProgressListener): void {
    this.jobs.listener = listener;
  }

  ping(): void {}

  /** Cancels a job, or lets go of what it left. A job that ended while this was on its way thus leaves nothing. */
  release(handle: number): void {
    this.jobs.cancel(handle);
    for (const values of [this.recordings, this.takes, this.runners, this.players]) values.delete(handle);
  }

  /** Reads what the files are, and leaves a recording if there is one among them. */
  open(job: Job, origins: readonly Origin[], answers: Answers) {
    return this.jobs.run(job, async ({ onProgress, signal }) => {
      const input = origins.find(isBuiltIn);
      const sources = origins.flatMap((origin) => (isBuiltIn(origin) ? [] : [sourceOf(origin)]));
      const { recording, additions, warnings } = input
        ? { recording: openBuiltIn(input), additions: [], warnings: [] }
        : await openFiles(await Promise.all(sources), { answers, onProgress });
      signal.throwIfAborted();
      if (input?.kind === "microphone") this.takes.set(job.id, input.samples);
      if (recording) this.recordings.set(job.id, recording);
      return { handle: job.id, summary: recording && summaryOf(recording), additions, warnings };
    });
  }

  /** Says what some files are, by their indices. `folders` has each one's. */
  sort(job: Job, files: readonly File[], folders: readonly string[]) {
    return this.jobs.run(job, (work) => sortFiles(files, folders, work));
  }

  stamp(job: Job, origins: readonly (File | string)[]) {
    return this.jobs.run(job, (work) => stampsOf(origins, work));
  }

  /** Finds a study's recordings among some files. */
  match(job: Job, study: Study, origins: readonly (File | string)[]) {
    return this.jobs.run(job, (work) => matchAmong(study, origins, work));
  }

  /** The next samples of a take from the microphone. */
  hear(recording: number, start: number, samples: Float32Array): void {
    this.takes.get(recording)?.set(samples, start);
  }

  events(job: Job, recording: number) {
    return this.jobs.run(job, (work) => held(this.recordings, recording).events(work));
  }

  envelope(job: Job, recording: number, { channel, minus }: Selection, stretch: Stretch, columns: number) {
    return this.jobs.run(job, async (work) => {
      const { inputs } = await connect(held(this.recordings, recording), { channel, minus });
      return envelopeOf(inputs.signal, stretch, columns, work);
    });
  }

  /** The trigger codes of a selection's channel in its stretch. */
  codes(job: Job, recording: number, selection: Selection) {
    return this.jobs.run(job, async (work) => {
      const { inputs, stretch } = await connect(held(this.recordings, recording), selection);
      return codesIn(inputs.signal, stretch, work);
    });
  }

  /** Leaves a connection: an instrument on a selection of a recording. */
  connect(job: Job, { recording, instrument: name, selection, settings, ...options }: ConnectRequest) {
    return this.jobs.run(job, async ({ onProgress, signal }) => {
      const opened = held(this.recordings, recording);
      const instrument = await instruments[name]();
      const runner = await Runner.connect(instrument, opened, selection, { ...options, onProgress });
      if (settings) instrument.create(runner.setup, steady(settings));
      signal.throwIfAborted();
      this.runners.set(job.id, runner);
      return {
        connection: job.id,
        signal: infoOf(runner.connection.inputs.signal),
        stretch: runner.connection.stretch,
      };
    });
  }

  /** Keeps a connection that is not in use, without its pass over the samples. */
  rest(connection: number): void {
    this.runners.get(connection)?.rest();
  }

  /** The first step with a new handle makes a player. */
  step(job: Job, player: number, connection: number, request: StepRequest) {
    return this.jobs.run(job, async (work) => {
      const runner = held(this.runners, connection);
      if (!this.players.has(player)) this.players.set(player, new Player());
      const settings = steady(request.settings);
      const step = await held(this.players, player).step(runner, { ...request, settings }, work);
      const buffers = Object.values(step.changed).flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer] : []));
      return transfer(step, buffers as ArrayBuffer[]);
    });
  }

  /** A run without its key, which the page has already. */
  run(job: Job, connection: number, settings: Settings, added: Expert) {
    return this.jobs.run(job, async (work) => {
      const { signal, sync, stretch, result, outcome } = await held(this.runners, connection).run(
        steady(settings),
        added,
        work,
      );
      return { signal, sync, stretch, result, outcome };
    });
  }

  /** The outcomes at the first few of some settings. */
  outcomes(job: Job, connection: number, points: readonly Settings[], added: Expert) {
    return this.jobs.run(job, (work) => outcomesOf(held(this.runners, connection), points, added, work));
  }

  inspect(job: Job, handle: number, query: unknown, settings: Settings) {
    return this.jobs.run(job, ({ onProgress }) => {
      const { instrument, connection, setup } = held(this.runners, handle);
      return instrument.inspect(query, setup, settings, async (start, count) => {
        await onProgress(0);
        return connection.inputs.signal.read(start, count);
      });
    });
  }

  /** Pages of a connection's signal, or of other channels of its recording. */
  traces(job: Job, connection: number, requests: readonly TraceRequest[]) {
    return this.jobs.run(job, (work) => tracesOf(held(this.runners, connection), requests, work));
  }

  /** A connection's stretch of its signal as a file. */
  exportSignal(job: Job, connection: number, { format, events, note }: SignalExport) {
    return this.jobs.run(job, async (work) => {
      const { inputs, stretch } = held(this.runners, connection).connection;
      const chunks =
        format === "edf"
          ? streamEdf({ signals: [inputs.signal], events, note }, stretch, work)
          : signalCsv(inputs.signal, stretch, work, note);
      // The browser may keep a Blob on disk, so a long export need not fit in the worker's memory.
      const parts: Blob[] = [];
      for await (const chunk of chunks) parts.push(new Blob([chunk]));
      return new Blob(parts, { type: format === "csv" ? "text/csv" : "application/octet-stream" });
    });
  }
}
