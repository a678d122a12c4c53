// The library: `afterglow-instruments/engine`. docs/library.md describes it.

export { bestOf, medianLine } from "./explore/best.ts";
export { describeFigures, type Figures } from "./explore/figures.ts";
export { type Point, type SweepOptions, sweep } from "./explore/sweep.ts";
export { type Table, tableToCsv } from "./export/csv.ts";
export { scoringEvents, writeEdf } from "./formats/edf/write.ts";
export { groupFiles } from "./formats/grouping.ts";
export { signalOfSamples, sourceOfBytes } from "./formats/memory.ts";
export { openFiles, openRecording } from "./formats/open.ts";
export { type Question, QuestionError } from "./formats/question.ts";
export type { ByteSource, Recording, RecordingEvent, Signal, SignalInfo, Stretch } from "./formats/recording.ts";
export { scoringOf } from "./formats/scoring/index.ts";
export type { Scoring, Stage } from "./formats/stages.ts";
export type { Expert, Inputs, Instrument, Kinds, Machine } from "./instrument.ts";
export { elda } from "./instruments/elda/index.ts";
export { fmtape } from "./instruments/fmtape/index.ts";
export { hydra } from "./instruments/hydra/index.ts";
export { hypnogrammer } from "./instruments/hypnogrammer/index.ts";
export { m220 } from "./instruments/m220/index.ts";
export { type Notice, UserError } from "./notice.ts";
export { connect } from "./run/connect.ts";
export { analyse, Feeder, prepare } from "./run/feeder.ts";
export { type RunOptions, run } from "./run/run.ts";
export type { Selection } from "./run/selection.ts";
export { defaultsOf, describeSettings } from "./settings.ts";
