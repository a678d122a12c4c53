import { transfer } from "comlink";
import { openBuiltIn } from "../engine/built-ins/index.ts";
import { signalCsv } from "../engine/export/signal-csv.ts";
import { streamEdf } from "../engine/formats/edf/write.ts";
import { openFiles } from "../engine/formats/open.ts";
import type { Answers, Recording, RecordingEvent, Stretch } from "../engine/formats/recording.ts";
import type { Connection, Expert, Instrument, Setup } from "../engine/instrument.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { connect } from "../engine/run/connect.ts";
import { envelopeOf } from "../engine/run/envelope.ts";
import { prepare } from "../engine/run/feeder.ts";
import type { Selection } from "../engine/run/selection.ts";
import { type Settings, steady } from "../engine/settings.ts";
import { Analyser } from "./analyser.ts";
import { Cancelled, Jobs, type ProgressListener } from "./jobs.ts";
import { isBuiltIn, type Origin } from "./origin.ts";
import { Player, type StepRequest } from "./player.ts";
import { sourceOfFile, sourceOfUrl } from "./sources.ts";
import { infoOf, summaryOf } from "./summary.ts";

export type { Origin };

export interface Plug {
  /** The number of the job that opened the recording. */
  readonly recording: number;
  readonly instrument: string;
  readonly selection: Selection;
  readonly settings: Settings;
  readonly addedEvents: readonly RecordingEvent[];
}

interface Bench {
  readonly instrument: Instrument;
  readonly connection: Connection;
  readonly setup: Setup;
  readonly player: Player;
  readonly analyser: Analyser;
}

/** All that the worker does for the page. Long calls take a job number, by which they report and are cancelled. */
export class Session {
  private readonly jobs = new Jobs();
  private readonly recordings = new Map<number, Recording>();
  private readonly takes = new Map<number, Float32Array>();
  private bench: Bench | undefined;

  listen(listener: ProgressListener): void {
    this.jobs.listener = listener;
  }

  cancel(job: number): void {
    this.jobs.cancel(job);
  }

  ping(): void {}

  /** Reads what the files are. Nothing on the bench changes until `plug`. */
  open(job: number, origins: readonly Origin[], answers: Answers) {
    return this.jobs.run(job, async (progress) => {
      const input = origins.find(isBuiltIn);
      const sources = origins.flatMap((origin) =>
        isBuiltIn(origin) ? [] : [typeof origin === "string" ? sourceOfUrl(origin) : sourceOfFile(origin)],
      );
      const { recording, additions, warnings } = input
        ? { recording: openBuiltIn(input), additions: [], warnings: [] }
        : await openFiles(await Promise.all(sources), { answers, ...progress });
      await progress.onProgress(1);
      if (input?.kind === "microphone") this.takes.set(job, input.samples);
      if (recording) this.recordings.set(job, recording);
      return { summary: recording && summaryOf(recording), additions, warnings };
    });
  }

  close(recording: number): void {
    this.recordings.delete(recording);
    this.takes.delete(recording);
  }

  /** The next samples of a take from the microphone. */
  hear(recording: number, start: number, samples: Float32Array): void {
    this.takes.get(recording)?.set(samples, start);
  }

  /** Lets go of every recording, and of the instrument with its memory. */
  clear(): void {
    this.recordings.clear();
    this.bench = undefined;
  }

  events(job: number, recording: number) {
    return this.jobs.run(job, (progress) => this.recording(recording).events(progress));
  }

  envelope(job: number, recording: number, { channel, minus }: Selection, stretch: Stretch, columns: number) {
    return this.jobs.run(job, async (progress) => {
      const { inputs } = await connect(this.recording(recording), { channel, minus });
      return envelopeOf(inputs.signal, stretch, columns, progress);
    });
  }

  /** Connects a recording to an instrument. If that fails, the bench stays as it was. */
  plug(job: number, { recording, instrument: name, selection, settings, addedEvents }: Plug) {
    return this.jobs.run(job, async (progress) => {
      const instrument = await instruments[name]();
      const connection = await connect(this.recording(recording), selection, addedEvents, progress);
      const setup = await prepare(instrument, connection, progress);
      const player = new Player(instrument, connection, setup, steady(settings), this.bench?.player);
      await progress.onProgress(1);
      this.bench = { instrument, connection, setup, player, analyser: new Analyser(instrument, connection, setup) };
      return { signal: infoOf(connection.inputs.signal), stretch: connection.stretch };
    });
  }

  async step(request: StepRequest) {
    const step = await this.plugged.player.step({ ...request, settings: steady(request.settings) });
    const buffers = Object.values(step.changed).flatMap((field) => (ArrayBuffer.isView(field) ? [field.buffer] : []));
    return transfer(step, buffers as ArrayBuffer[]);
  }

  analyse(job: number, settings: Settings, expert: Expert) {
    return this.jobs.run(job, (progress) => this.plugged.analyser.analyse(steady(settings), expert, progress));
  }

  inspect(job: number, query: unknown, settings: Settings) {
    return this.jobs.run(job, (progress) => {
      const { instrument, connection, setup } = this.plugged;
      return instrument.inspect(query, setup, settings, async (start, count) => {
        await progress.onProgress(0);
        return connection.inputs.signal.read(start, count);
      });
    });
  }

  /** The connected stretch of the connected signal as a file. */
  exportSignal(job: number, format: "edf" | "csv", events: readonly RecordingEvent[], note: string) {
    return this.jobs.run(job, async (progress) => {
      const { inputs, stretch } = this.plugged.connection;
      const chunks =
        format === "edf"
          ? streamEdf({ signals: [inputs.signal], events, note }, stretch, progress)
          : signalCsv(inputs.signal, stretch, progress);
      // The browser may keep a Blob on disk, so a long export need not fit in the worker's memory.
      const parts: Blob[] = [];
      for await (const chunk of chunks) parts.push(new Blob([chunk]));
      return new Blob(parts, { type: format === "csv" ? "text/csv" : "application/octet-stream" });
    });
  }

  private recording(id: number): Recording {
    const recording = this.recordings.get(id);
    if (!recording) throw new Cancelled();
    return recording;
  }

  private get plugged(): Bench {
    if (!this.bench) throw new Cancelled();
    return this.bench;
  }
}
