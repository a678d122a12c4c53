// What the beam draws in each position of the screen switch.

import { clamp } from "../../../engine/dsp/clamp.ts";
import { FULL_V, inputAt, voltsOfCode } from "../../../engine/instruments/elda/adapter.ts";
import { CORE_WORDS, type Entry, entryAt, PAGES } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import type { BeamTrace, CrtLabel } from "../../../scopes/Crt.tsx";
import { textOf } from "../../../text/catalogue.ts";
import { ACROSS, acrossOf, barsOf, DOWN, roundUp, stepFor, traceOf, upOf } from "../axes.ts";
import { otherSignalOf } from "../operating.ts";
import type { EldaRig } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, cursorsOn, figure, pointOf, titleOf } from "../wording.ts";

export interface Picture {
  readonly steady: BeamTrace[];
  readonly labels: CrtLabel[];
  /** The same in words. */
  readonly reading: string;
}

const label = (x: 0 | 1, y: number, text: string): CrtLabel => ({ x, y, text, align: x ? "end" : "start" });
const perDivision = (value: string) => textOf(words)("tube.perDivision", { value });
const nothing = (text: string): Picture => ({ steady: [], labels: [label(0, 1, text)], reading: text });

const MOST_WORDED_LANES = 4;
/** As a share of the graticule. */
const LABEL_HEIGHT = 0.08;

/** The gain stays where it is while the picture still fits it well, so that it does not hunt between two steps. */
function steadyStep() {
  let held = { of: "", step: 0 };
  return (of: string, fitting: number): number => {
    if (held.of !== of || fitting > held.step || fitting < 0.7 * held.step) held = { of, step: fitting };
    return held.step;
  };
}

export const isSweeping = (rig: EldaRig, { program, state }: EldaFrame): boolean =>
  program.job === "average" && !program.refusal && state !== "stopped" && !rig.isWhole;

const othersInWords = (rig: EldaRig, entries: readonly Entry[]): string =>
  entries
    .flatMap((entry) => {
      const signal = otherSignalOf(rig, entry);
      return signal ? [` ${textOf(words)("tube.otherReading", { page: entry.page, signal })}`] : [];
    })
    .join("");

function pagePicture(rig: EldaRig, frame: EldaFrame): Picture {
  const { settings } = rig;
  const t = textOf(words);
  const entry = entryAt(frame.core, settings.page);
  if (!entry) return nothing(t("tube.empty", { page: settings.page }));
  const { unit } = entry.calibration;
  const curve = curveOf(frame.core, entry);
  const across = acrossOf(curve);
  const fitting = stepFor(curve, curve.up === "number" ? DOWN - 1 : DOWN - 2);
  const up = upOf(curve, frame.state === "running" ? rig.part(steadyStep)(entry.kind + entry.page, fitting) : fitting);
  const trace = traceOf(curve, across, up);
  const [at] = cursorsOn(curve, settings);
  const base = Math.max(0, -up.from / up.step / DOWN);
  const steady: BeamTrace[] = [
    { ...trace, dots: true, brightness: 1.5 },
    curve.bars ? { ...barsOf(trace, base), brightness: 0.14 } : { ...trace, brightness: 0.3 },
    { x: [trace.x[at], trace.x[at]], y: [0.07, 0.93], brightness: 0.1 },
  ];
  const title = t("tube.title", { page: entry.page, title: titleOf(entry) });
  const point = pointOf(curve, at, unit);
  // A narrow tube has room for only the two scales on one line.
  const labels = [
    label(0, 1, title),
    label(1, 0.93, point),
    label(0, curve.bars ? 0.86 : 0, perDivision(amount(up.step, curve.up, unit))),
    label(1, curve.bars ? 0.86 : 0, perDivision(amount(across.step, curve.across, unit))),
  ];
  const { bits, clockHz } = frame.program;
  if (entry.kind === "average" && isSweeping(rig, frame)) {
    // The sweep that is coming in, over the converter's whole range.
    const x = Array.from(frame.sweep, (_, i) => i / clockHz / across.step / ACROSS);
    const y = Array.from(frame.sweep, (code) => (code < 0 ? Number.NaN : voltsOfCode(code, bits) / FULL_V));
    steady.push({ x, y, brightness: 0.1 });
    const { scale } = frame.adaptation;
    const value = amount((inputAt(scale, FULL_V) - inputAt(scale, 0)) / DOWN, "signal", unit);
    labels.push(label(0, 0.07, t("tube.sweep", { value })));
  }
  const other = otherSignalOf(rig, entry);
  if (other) labels.push(label(0, curve.bars ? 0.79 : 0.86, t("tube.other", { signal: other })));
  return { steady, labels, reading: t("tube.reading", { title, point }) + othersInWords(rig, [entry]) };
}

/** A lane for each result. Those of one kind and unit share their gain, so that heights can be compared. */
function comparePicture(rig: EldaRig, { core }: EldaFrame): Picture {
  const t = textOf(words);
  const lane = DOWN / core.entries.length;
  // Narrow lanes have no room for a line of words, and get only their number.
  const worded = core.entries.length <= MOST_WORDED_LANES;
  const room = lane - (worded ? DOWN * LABEL_HEIGHT : 0);
  const kindOf = ({ kind, calibration }: Entry) => kind + calibration.unit;
  const results = core.entries.map((entry) => ({ entry, curve: curveOf(core, entry) }));
  const lanes = results.map(({ entry, curve }, index) => {
    const kin = results.filter((each) => kindOf(each.entry) === kindOf(entry));
    const step = Math.max(...kin.map((each) => stepFor(each.curve, 0.9 * room)));
    const across = acrossOf({
      from: Math.min(...kin.map((each) => each.curve.from)),
      to: Math.max(...kin.map((each) => each.curve.to)),
    });
    const below = DOWN - (index + 1) * lane;
    const trace = traceOf(curve, across, { from: upOf(curve, step, room).from - below * step, step });
    const { unit } = entry.calibration;
    const scales = t("tube.scales", {
      up: amount(step, curve.up, unit),
      across: amount(across.step, curve.across, unit),
    });
    // A label is shifted by its own height as it goes down the graticule.
    const top = 1 - ((1 + LABEL_HEIGHT) * index * lane) / DOWN;
    const foot = ((1 + LABEL_HEIGHT) * below) / DOWN;
    const title = t("tube.title", { page: entry.page, title: titleOf(entry) });
    const other = otherSignalOf(rig, entry);
    const named = other ? [label(0, top - LABEL_HEIGHT, t("tube.other", { signal: other }))] : [];
    return {
      steady: [
        { ...trace, dots: true },
        { ...trace, brightness: 0.3 },
      ],
      labels: worded ? [label(0, top, title), label(1, foot, scales), ...named] : [label(1, top, String(entry.page))],
      title,
    };
  });
  return {
    steady: lanes.flatMap((each) => each.steady),
    labels: lanes.flatMap((each) => each.labels),
    reading: lanes.map((each) => each.title).join("; ") + othersInWords(rig, core.entries),
  };
}

function corePicture({ core }: EldaFrame): Picture {
  const t = textOf(words);
  const step = roundUp(Math.max(1, Math.max(...core.words) / (DOWN - 1)));
  const x = Array.from(core.words, (_, address) => (address + 0.5) / CORE_WORDS);
  const y = Array.from(core.words, (word) => word / step / DOWN);
  const pages = Array.from({ length: PAGES }, (_, page): CrtLabel => {
    return { x: (page + 0.5) / PAGES, y: 0.93, text: String(page + 1), align: "middle" };
  });
  const reading = t("tube.core", { value: figure(step) });
  return { steady: [{ x, y, dots: true, brightness: 1.5 }], labels: [label(0, 1, reading), ...pages], reading };
}

function inputPicture({ probes, adaptation, program }: EldaFrame, unit: string): Picture {
  const t = textOf(words);
  if (!probes) return nothing("");
  const { lowerV, upperV, scale } = adaptation;
  const volts = probes.taps.lowPassed;
  const spanS = volts.length / probes.rateHz;
  const level = (v: number): BeamTrace => ({ x: [0, 1], y: [v / FULL_V, v / FULL_V], brightness: 0.12 });
  // In mode d the lower threshold only decides what is a pulse, so what lies under it stays in view.
  const floorV = program.mode === "d" ? 0 : lowerV;
  const steady = [
    {
      x: volts.map((_, i) => (i + 1) / volts.length),
      y: volts.map((v) => clamp(v, floorV, upperV) / FULL_V),
      brightness: 0.55,
    },
    {
      x: probes.timesS.map((timeS) => 1 + timeS / spanS),
      y: probes.codes.map((code) => voltsOfCode(code, program.bits) / FULL_V),
      dots: true,
    },
    ...[lowerV, upperV].filter((v) => v > 0 && v < FULL_V).map(level),
  ];
  const [from, to] = [0, FULL_V].map((v) => amount(inputAt(scale, v), "signal", unit));
  const reading = t("tube.input", { from, to });
  return { steady, labels: [label(0, 1, reading), label(1, 0, perDivision(amount(spanS / ACROSS, "time")))], reading };
}

export function pictureOf(rig: EldaRig, frame: EldaFrame): Picture {
  const { settings, unit } = rig;
  if (settings.display === "input") return inputPicture(frame, unit);
  if (settings.display === "core") return corePicture(frame);
  return settings.display === "compare" && frame.core.entries.length
    ? comparePicture(rig, frame)
    : pagePicture(rig, frame);
}
