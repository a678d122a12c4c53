import { useMemo } from "react";
import {
  deltaOutput,
  FREQUENCY_RANGE_HZ,
  frequencyOutput,
  SIGMA_RANGE,
  sigmaOutput,
} from "../../../engine/instruments/hypnogrammer/converters.ts";
import type { Reading } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import { PenRecorder, type RecorderFrame } from "../../../scopes/PenRecorder.tsx";
import { type Feed, select } from "../../../state/feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { useEpochReading } from "../readings.ts";
import { type Cables, type HypnoRig, usePanel, useRig } from "../rig.ts";
import { words } from "../text/index.ts";

const SPAN_S = 5400;
const PENS = [
  { lane: 0, colour: "#1d3f9e" },
  { lane: 0, colour: "#c22a1c", dashed: true, stepped: true },
  { lane: 1, colour: "#7a5c00" },
  { lane: 2, colour: "#c22a1c", stepped: true },
];

/** Each pen moves when an epoch ends, and lifts when no epoch follows in time: the power was off. */
function inkOf(ink: readonly Reading[], cables: Cables): Omit<RecorderFrame, "nowS"> {
  const points = ink.flatMap((epoch, i) => {
    const endS = epoch.startS + epoch.lengthS;
    const point = { timeS: endS, epoch };
    return ink[i + 1]?.startS > endS + 1 ? [point, { timeS: endS + 1, epoch: undefined }] : [point];
  });
  const pen = (plugged: boolean, output: (epoch: Reading) => number) =>
    points.map(({ epoch }) => (plugged && epoch ? output(epoch) : Number.NaN));
  return {
    timesS: points.map((point) => point.timeS),
    values: [
      pen(cables.y1, (epoch) => frequencyOutput(epoch.zeroCrossHz)),
      pen(cables.y1, (epoch) => frequencyOutput(epoch.thresholdHz)),
      pen(cables.y2, (epoch) => sigmaOutput(epoch.sigma)),
      pen(cables.y3, deltaOutput),
    ],
  };
}

function recorderFeed(rig: HypnoRig, cables: Cables): Feed<RecorderFrame> {
  let last: { ink: readonly Reading[]; drawn: ReturnType<typeof inkOf> } | undefined;
  return select(rig.frames, ({ ink, timeS, powered, last: epoch }) => {
    if (last?.ink !== ink) last = { ink, drawn: inkOf(ink, cables) };
    const { timesS, values } = last.drawn;
    if ((powered && epoch) || ink.length === 0) return { timesS, values, nowS: timeS };
    const liftS = timesS[timesS.length - 1] + 1;
    const lifted = values.map((pen) => [...Array.from(pen), Number.NaN]);
    return { timesS: [...Array.from(timesS), liftS], values: lifted, nowS: timeS };
  });
}

/** The x-t recorder on the three Y outputs. */
export function Recorder() {
  const rig = useRig();
  const t = useText(words);
  const cables = usePanel((state) => state.cables);
  const feed = useMemo(() => recorderFeed(rig, cables), [rig, cables]);
  const scale = ([low, high]: readonly [number, number]) => [formatNumber(low), formatNumber(high)] as const;
  return (
    <PenRecorder
      feed={feed}
      lanes={[
        { label: t("recorder.frequency"), scale: scale(FREQUENCY_RANGE_HZ) },
        { label: t("recorder.sigma"), scale: scale(SIGMA_RANGE) },
        { label: t("recorder.delta") },
      ]}
      pens={PENS}
      spanS={SPAN_S}
      formatTime={(timeS) => formatClock(timeS, false)}
      label={t("recorder.label")}
      reading={useEpochReading()}
    />
  );
}
