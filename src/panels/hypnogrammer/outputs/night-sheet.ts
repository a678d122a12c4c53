// The plotter's sheet: the hypnogram over both parameters, as in the paper's figure 1.

import { clockStep, multiples } from "../../../engine/drawing/ticks.ts";
import { runsOf } from "../../../engine/dsp/statistics.ts";
import type { Stage } from "../../../engine/formats/stages.ts";
import {
  FREQUENCY_RANGE_HZ,
  frequencyOutput,
  SIGMA_RANGE,
  STAGE_ORDER,
  sigmaOutput,
  stageOutput,
} from "../../../engine/instruments/hypnogrammer/converters.ts";
import type { Parameters } from "../../../engine/instruments/hypnogrammer/counters.ts";
import type { Sheet, SheetText, Stroke } from "../../../scopes/sheet.ts";
import { formatClock, formatNumber, textOf } from "../../../text/catalogue.ts";
import type { Cables } from "../rig.ts";
import { words } from "../text/index.ts";

export interface Night {
  readonly epochs: readonly (Parameters & { readonly stage: Stage; readonly delta: boolean })[];
  readonly thresholdHz: number;
}

const [LEFT, RIGHT] = [0.06, 0.99];
const LANES = { stages: [0.61, 0.98], frequency: [0.26, 0.52], sigma: [0.08, 0.22] } as const;
const [LAMP_Y, AXIS_Y] = [0.56, 0.07];
const [RED, BLACK, BROWN] = ["#c22a1c", "#2a2723", "#7a5c00"];

const inLane = ([bottom, top]: readonly [number, number], output: number) => bottom + (top - bottom) * output;

export function nightSheet({ epochs, thresholdHz }: Night, cables: Cables): Pick<Sheet, "strokes" | "texts"> {
  const t = textOf(words);
  const endOf = (index: number) => epochs[index].startS + epochs[index].lengthS;
  const [fromS, toS] = [epochs[0].startS, endOf(epochs.length - 1)];
  const axisX = (timeS: number) => LEFT + ((RIGHT - LEFT) * (timeS - fromS)) / (toS - fromS);
  const xOf = (timeS: number) => (cables.x ? axisX(timeS) : LEFT);
  const middles = epochs.map((epoch) => xOf(epoch.startS + epoch.lengthS / 2));
  const bars = (test: (index: number) => boolean, y: number) => {
    const x = runsOf(epochs.length, test).flatMap(([from, to]) => [
      xOf(epochs[from].startS),
      xOf(endOf(to - 1)),
      Number.NaN,
    ]);
    return { x, y: x.map(() => y) };
  };
  const hours = multiples(fromS, toS, clockStep((toS - fromS) / 9));
  const thresholdY = inLane(LANES.frequency, frequencyOutput(thresholdHz));

  const strokes: (Stroke | false)[] = [
    {
      x: [LEFT, LEFT, ...hours.flatMap((timeS) => [axisX(timeS), axisX(timeS), axisX(timeS)]), RIGHT],
      y: [LANES.stages[1], AXIS_Y, ...hours.flatMap(() => [AXIS_Y, AXIS_Y - 0.018, AXIS_Y]), AXIS_Y],
      colour: BLACK,
      width: 1,
    },
    cables.y3 && {
      x: epochs.flatMap((epoch, i) => [xOf(epoch.startS), xOf(endOf(i))]),
      y: epochs.flatMap(({ stage }) => Array(2).fill(inLane(LANES.stages, stageOutput(stage)))),
    },
    cables.y3 && { ...bars((i) => epochs[i].stage === "R", inLane(LANES.stages, stageOutput("R"))), width: 4 },
    cables.y3 && { ...bars((i) => epochs[i].delta, LAMP_Y), colour: RED, width: 4 },
    cables.y1 && {
      x: middles,
      y: epochs.map((e) => inLane(LANES.frequency, frequencyOutput(e.zeroCrossHz))),
      width: 1,
    },
    cables.y1 && { x: [xOf(fromS), xOf(toS)], y: [thresholdY, thresholdY], colour: RED, width: 1, dashed: true },
    cables.y2 && {
      x: middles,
      y: epochs.map((e) => inLane(LANES.sigma, sigmaOutput(e.sigma))),
      colour: BROWN,
      width: 1,
    },
  ];
  const side = (y: number, text: string, colour = BLACK): SheetText => ({
    x: LEFT - 0.008,
    y,
    text,
    align: "end",
    colour,
  });
  const [topHz, middleSigma] = [FREQUENCY_RANGE_HZ[1], (SIGMA_RANGE[0] + SIGMA_RANGE[1]) / 2];
  const texts = [
    ...STAGE_ORDER.map((stage) => side(inLane(LANES.stages, stageOutput(stage)), t(`stage.${stage}`))),
    ...[0.25, 0.75].map((share) =>
      side(inLane(LANES.frequency, share), t("hz", { value: formatNumber(share * topHz) })),
    ),
    side(inLane(LANES.sigma, 0.5), t("sheet.sigma", { value: formatNumber(middleSigma) }), BROWN),
    ...hours.map((timeS): SheetText => {
      return { x: axisX(timeS), y: 0.015, text: formatClock(timeS, toS - fromS < 600), align: "middle", colour: BLACK };
    }),
  ];
  return { strokes: strokes.filter((stroke) => !!stroke), texts };
}
