// The values that a sweep gives to settings, and the grid that several such axes span.

import { decimalOf } from "../decimal.ts";
import { clamp } from "../dsp/clamp.ts";
import { roundStep } from "../dsp/round-step.ts";
import { rounded, significant } from "../dsp/statistics.ts";
import { UserError } from "../notice.ts";
import {
  affectsOf,
  type Declarations,
  type NumberSetting,
  parseSetting,
  type Setting,
  type Settings,
  type SettingValue,
  settingNamed,
} from "../settings.ts";
import { say } from "./text/index.ts";

/** A setting, and the values that a sweep gives it. */
export interface Axis {
  readonly name: string;
  readonly values: readonly SettingValue[];
}

/** In the grid of one recording. docs/command.md states the same. */
export const MOST_POINTS = 20_000;
/** In a range that declares no step. */
const STEPS = 20;

/** Whether it can change a figure, and has values to take when only its name is given. */
export function isSweepable(setting: Setting): boolean {
  if (affectsOf(setting) === "view") return false;
  if ("parse" in setting) return setting.sweep !== undefined;
  return "options" in setting || setting.sweep !== undefined || setting.default !== "auto";
}

function refuseAbove(points: number): number {
  if (points > MOST_POINTS) throw new UserError(say("grid.limit", { points, limit: MOST_POINTS }));
  return points;
}

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

/** Both ends are in it, so the last step may be shorter than the others. */
function range(from: number, to: number, step: number): number[] {
  const steps = refuseAbove(Math.max(0, Math.ceil((to - from) / step - 1e-9)) + 1) - 1;
  const decimals = Math.min(100, Math.max(decimalsOf(from), decimalsOf(step)));
  // Adding 0 turns −0 into 0.
  return [...Array.from({ length: steps }, (_, i) => rounded(from + i * step, decimals) + 0), to];
}

/** The setting that `NAME` or `NAME=…` is about. */
export const nameIn = (spec: string): string => spec.split("=", 1)[0].trim().toLowerCase();

/** For a bare `NAME` whose range is in multiples of what `auto` finds in a recording: those multiples. */
export function multiplesOf(declarations: Declarations, spec: string): number[] | undefined {
  const setting = settingNamed(declarations, nameIn(spec));
  if (spec.includes("=") || !("sweep" in setting && setting.sweep && "times" in setting.sweep)) return undefined;
  const [from, to] = setting.sweep.times;
  return Array.from({ length: STEPS + 1 }, (_, i) => significant(from + (i * (to - from)) / STEPS, 12));
}

function declaredRange({ min, max, step, sweep }: NumberSetting): number[] {
  if (sweep && !("times" in sweep)) return range(...sweep);
  return range(min, max, Math.max(step, roundStep((max - min) / STEPS)));
}

function declaredValues(declarations: Declarations, name: string, found: number | undefined): readonly SettingValue[] {
  const setting = declarations[name];
  if ("options" in setting) return setting.options;
  if ("parse" in setting && setting.sweep) return setting.sweep;
  if ("parse" in setting || (setting.default === "auto" && !setting.sweep)) {
    throw new UserError(say("axis.noRange", { name }));
  }
  const multiples = multiplesOf(declarations, name);
  if (!multiples) return declaredRange(setting);
  if (!found) throw new UserError(say("axis.notFound", { name }));
  return multiples.map((times) => clamp(significant(times * found, 4), setting.min, setting.max));
}

function givenValues(name: string, text: string): readonly SettingValue[] {
  const ends = text.split(":").map((part) => decimalOf(part.trim()));
  if (ends.length === 1 || Number.isNaN(ends[0])) return text.split(",");
  const [from, to, step] = ends;
  if (ends.length !== 3 || !ends.every(Number.isFinite)) throw new UserError(say("axis.form", { name, text }));
  if (step === 0 || (to - from) / step < 0) throw new UserError(say("axis.step", { name, from, to, step }));
  return range(from, to, step);
}

/**
 * `NAME` for its declared range, `NAME=FROM:TO:STEP` with both ends, or `NAME=A,B,C`. `found` is what the settings on
 * `auto` came to in the recording, which the declared range of a level needs.
 */
export function axisOf(declarations: Declarations, spec: string, found: Readonly<Record<string, number>> = {}): Axis {
  const name = nameIn(spec);
  settingNamed(declarations, name);
  const at = spec.indexOf("=");
  if (at < 0) return { name, values: declaredValues(declarations, name, found[name]) };
  const values = givenValues(name, spec.slice(at + 1));
  refuseAbove(values.length);
  return { name, values: values.map((value) => parseSetting(declarations, name, value)) };
}

/** The number of points in a grid. One past the limit, or with a setting on two axes, is refused. */
export function gridSize(axes: readonly Axis[]): number {
  const twice = axes.find(({ name }, i) => axes.findIndex((other) => other.name === name) < i);
  if (twice) throw new UserError(say("grid.twice", { name: twice.name }));
  return refuseAbove(axes.reduce((points, { values }) => points * values.length, 1));
}

/** Where on each axis a point lies. The last axis runs fastest. */
export function placesOf(axes: readonly Axis[], index: number): number[] {
  const places = axes.map(() => 0);
  for (let i = axes.length - 1, rest = index; i >= 0; rest = Math.floor(rest / axes[i--].values.length)) {
    places[i] = rest % axes[i].values.length;
  }
  return places;
}

/** The varied settings of a point. */
export function pointAt(axes: readonly Axis[], index: number): Settings {
  return Object.fromEntries(placesOf(axes, index).map((place, i) => [axes[i].name, axes[i].values[place]]));
}

/** The order of work: the indices of a grid's points, in a list for each pass over the samples that they need. */
export function passesOf(declarations: Declarations, axes: readonly Axis[]): number[][] {
  const ofPass = axes.map(({ name }) => affectsOf(declarations[name]) === "pass");
  const passes = new Map<string, number[]>();
  for (let index = 0, size = gridSize(axes); index < size; index++) {
    const key = `${placesOf(axes, index).filter((_, i) => ofPass[i])}`;
    if (!passes.get(key)?.push(index)) passes.set(key, [index]);
  }
  return [...passes.values()];
}
