// Figure 2: one run of input and processing, at one sampling rate and with one program.
import { Tail } from "../../dsp/tail.ts";
import type { Inputs, Setup } from "../../instrument.ts";
import { type Flaws, flawsOf } from "../../run/flaws.ts";
import { CHUNK } from "./amplifier.ts";
import { Blanker } from "./blanker.ts";
import { Channel } from "./channel.ts";
import { Core, decode } from "./core.ts";
import { Gaps } from "./gaps.ts";
import { needsOf } from "./needs.ts";
import { type Plan, spanFor } from "./plan.ts";
import { LIBRARY, programFor } from "./programs/library.ts";
import type { Job, Program, Row } from "./programs/program.ts";
import { RmsDifference } from "./rms-difference.ts";
import { seriesOf } from "./series.ts";
import { Slopes } from "./slopes.ts";
import { Smoother } from "./smoother.ts";
import { Spectrum } from "./spectrum.ts";
import { Kept } from "./statistics.ts";
import type { Survey } from "./survey.ts";

/** The most ordinates on a page of the tube, kept for correlation, and given back by the `digitise` program. */
const MOST_SHOWN = 30_000;
const MOST_CORRELATED = 1 << 17;
export const MOST_DIGITISED = 1 << 20;
/** Curves are correlated at this many points to a line of the tube. */
const CORRELATED_A_LINE = 300;

export type Tap = "exact" | "volts" | "coded" | "smoothed";

export class Run implements Job {
  readonly rateHz: number;
  readonly channel: Channel;
  readonly flaws: Flaws;
  readonly blanker: Blanker;
  readonly gaps = new Gaps();
  readonly slopes: Slopes | undefined;
  readonly converterError = new RmsDifference();
  readonly core = new Core();
  readonly departures: Row[] = [];
  readonly spectrum: Spectrum;
  /** The ordinates on a line of the tube, and the last page of them at each stage. */
  readonly line: number;
  readonly tails: Record<Tap, Tail>;
  readonly stride: number;
  readonly kept: Kept;
  readonly keptSecond: Kept | undefined;
  readonly digitised: Kept | undefined;
  smoothedCount = 0;
  code = 0;
  private readonly second: Channel | undefined;
  private readonly smoother: Smoother;
  private readonly secondSmoother: Smoother | undefined;
  private readonly seriesChange = new RmsDifference();
  private readonly program: Program;
  private readonly values = new Float64Array(CHUNK);

  /** An `ideal` run measures the amplifier's output itself, with no converter. */
  constructor(
    private readonly setup: Setup<Survey>,
    public plan: Plan,
    readonly startS: number,
    readonly rows: Row[] = [],
    private readonly ideal = false,
  ) {
    const { inputs, survey } = setup;
    const { program } = plan.settings;
    const { lineS, lines } = LIBRARY[program];
    this.rateHz = plan.rateHz;
    const needs = needsOf(plan);
    this.flaws = flawsOf(setup, needs.signal);
    this.blanker = new Blanker(this.flaws, needs.longestClipS, startS, plan.rateHz);
    this.line = Math.round(Math.min(lineS * plan.rateHz, MOST_SHOWN / lines));
    const tail = () => new Tail(this.line * lines);
    this.tails = { exact: tail(), volts: new Tail(this.line), coded: tail(), smoothed: tail() };
    this.stride = Math.max(1, Math.round((lineS * plan.rateHz) / CORRELATED_A_LINE));
    this.kept = new Kept(this.stride, MOST_CORRELATED);
    this.digitised = program === "digitise" ? new Kept(1, MOST_DIGITISED) : undefined;
    this.slopes = program === "ecg" ? new Slopes(plan.rateHz) : undefined;
    this.spectrum = new Spectrum(plan.rateHz, program === "breath" ? 30 : lineS / 3);
    this.program = programFor(this, this.spectrum, (row) => this.departures.push(row));
    this.smoother = new Smoother(plan.settings, plan.centre, (smoothed) => this.measure(smoothed));
    this.channel = new Channel(inputs.signal.rateHz, plan, plan, 1, (...taps) => this.take(...taps));
    if (!inputs.second || !survey.second) return;
    const span = spanFor(survey.second, plan.curve);
    this.keptSecond = new Kept(this.stride, MOST_CORRELATED);
    this.secondSmoother = new Smoother(plan.settings, span.centre, (smoothed) => this.keptSecond?.push(smoothed));
    this.second = new Channel(inputs.second.rateHz, plan, span, 2, (codes) => {
      decode(codes, codes, { ...span, bits: this.plan.bits });
      this.secondSmoother?.push(codes);
    });
  }

  get endS(): number {
    return this.startS + this.channel.count / this.rateHz;
  }

  /** The RMS of what smoothing took from the converter's ordinates. */
  get filterError(): number {
    return (this.plan.settings.filter === "series" ? this.seriesChange : this.smoother.change).value;
  }

  clipped(fromS: number, toS: number): boolean {
    if (this.flaws.touches(this.startS + fromS, this.startS + toS, ["clipped"])) return true;
    return !this.ideal && this.channel.clippedIn(fromS * this.rateHz, toS * this.rateHz);
  }

  print(row: Row): void {
    this.rows.push(row);
  }

  /** For a plan with the same program, curve and rate. */
  adjust(plan: Plan): void {
    if (!plan.deferred) this.compute();
    this.plan = plan;
    this.channel.adjust(plan, plan);
    const { second } = this.setup.survey;
    if (second) this.second?.adjust(plan, spanFor(second, plan.curve));
    this.smoother.adjust(plan.settings);
    this.secondSmoother?.adjust(plan.settings);
  }

  push({ signal, second }: Inputs<Float64Array>): void {
    this.channel.push(signal);
    if (second) this.second?.push(second);
  }

  /** Reads back what mode 1 has stored, and processes it. */
  compute(): void {
    const { settings, seriesHz } = this.plan;
    const zones = this.core.readBack();
    for (const values of settings.filter === "series"
      ? seriesOf(zones, seriesHz / this.rateHz, this.seriesChange)
      : zones)
      this.smoother.push(values);
  }

  end(): void {
    this.channel.end();
    this.second?.end();
    this.compute();
    this.smoother.end();
    this.secondSmoother?.end();
    this.slopes?.finder.flush();
    this.spectrum.end();
    this.program.end();
  }

  private take(codes: Float64Array, exact: Float64Array, volts: Float64Array): void {
    const values = this.values.subarray(0, codes.length);
    decode(codes, values, this.plan);
    this.converterError.add(values, exact);
    this.code = codes[codes.length - 1];
    this.tails.exact.push(exact);
    this.tails.volts.push(volts);
    this.tails.coded.push(values);
    if (this.plan.deferred) this.core.store(codes, this.plan);
    else this.smoother.push(this.ideal ? exact : values);
  }

  private measure(smoothed: Float64Array): void {
    this.smoothedCount += smoothed.length;
    this.tails.smoothed.push(smoothed);
    this.digitised?.push(smoothed);
    const usable = this.blanker.next(smoothed);
    this.gaps.push(usable);
    this.slopes?.finder.push(usable);
    this.kept.push(usable);
    this.spectrum.push(usable);
    this.program.push(usable);
  }
}
