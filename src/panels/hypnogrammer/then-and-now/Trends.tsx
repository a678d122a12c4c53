import { useMemo } from "react";
import { clamp } from "../../../engine/dsp/clamp.ts";
import { rounded } from "../../../engine/dsp/statistics.ts";
import type { EpochResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { type Level, StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { type HypnoRig, useRig, useSetting, useSettings } from "../rig.ts";
import { words } from "../text/index.ts";
import type { NightProps } from "./night-axis.ts";

const LINES = [
  { id: "wake", setting: "wake-line", colour: COLOUR.mark },
  { id: "light", setting: "light-line", colour: COLOUR.line },
  { id: "delta", setting: "coefficient", colour: COLOUR.delta },
  { id: "deep", setting: "deep-line", colour: COLOUR.sigma },
] as const;

/** The frequency axis, in shares of the waking frequency: it holds every line's usual place with room to spare. */
const SHOWN = [0.28, 1.45] as const;
/** Wake stays in view even when the waking frequency was measured in sleep. */
const LEAST_TOP_HZ = 13;
/** Lines closer than this show as one. */
const LEAST_APART_HZ = 0.05;

type Figure = "zero_cross_hz" | "smoothed_hz" | "sigma" | "smoothed_sigma";

function useTrend({ result }: NightProps, each: Figure, smoothed: Figure, colour: string) {
  const t = useText(words);
  const frame = useMemo(() => {
    const column = (figure: Figure) => result.epochs.map((epoch: EpochResult) => epoch[figure] ?? Number.NaN);
    return { x: result.epochs.map((epoch) => epoch.start_s + result.epoch_s / 2), y: [column(each), column(smoothed)] };
  }, [result, each, smoothed]);
  const series = [
    { label: t("trace.epochs"), colour: COLOUR.faint, width: 1 },
    { label: t("trace.smoothed"), colour, width: 1.3 },
  ];
  return { feed: useAsFeed(frame), series };
}

/** A line for a setting, drawn at `scale` times its value. */
function levelOf(
  rig: HypnoRig,
  name: (typeof LINES)[number]["setting"] | "spindle-line",
  value: number,
  scale: number,
  locked: boolean,
) {
  const { min, max, step } = SETTINGS[name];
  const snapped = (at: number) => rounded(clamp(step * Math.round(at / scale / step), min, max), 3);
  const onChange = locked ? undefined : (at: number) => rig.change({ [name]: snapped(at) });
  return { value: value * scale, min: min * scale, max: max * scale, step: step * scale, onChange };
}

function FrequencyTrend(night: NightProps) {
  const rig = useRig();
  const t = useText(words);
  const { result, axis } = night;
  const settings = useSettings();
  const remote = settings.control === "remote";
  const wakingHz = result.boundaries.waking_hz;
  const hz = (value: number) => t("hz", { value: formatNumber(value, 1) });
  const levels = (wakingHz ? LINES : []).map(({ id, setting, colour }): Level => {
    const level = levelOf(rig, setting, settings[setting], wakingHz ?? 1, remote);
    return { ...level, id, colour, label: t(`line.${id}`), text: hz(level.value) };
  });
  // The lamp works from the measured waking frequency, even where the hypnogram has taken another.
  const lampHz = result.threshold_hz ?? Number.NaN;
  const apart = Math.abs(lampHz - (result.boundaries.delta_hz ?? lampHz)) > LEAST_APART_HZ;
  if (apart) {
    const fixed = { value: lampHz, min: lampHz, max: lampHz, step: 0 };
    levels.push({ ...fixed, id: "lamp", colour: COLOUR.lamp, label: t("then.lamp"), text: hz(lampHz) });
  }
  const yRange = wakingHz
    ? ([
        Math.min(SHOWN[0] * wakingHz, apart ? lampHz - 1 : Infinity),
        Math.max(SHOWN[1] * wakingHz, LEAST_TOP_HZ, apart ? lampHz + 1 : 0),
      ] as const)
    : undefined;
  const { reference_from_s: from, reference_to_s: to } = result;
  const litS = result.epoch_s * result.epochs.filter((epoch) => epoch.delta).length;
  const measureOver = (fromS: number, toS: number) =>
    rig.change({
      reference: "auto",
      "reference-from": Math.round(fromS),
      "reference-to": Math.round(Math.max(toS, fromS + result.epoch_s)),
    });
  return (
    <div className="night-frequency">
      <StripChart
        {...axis.chart}
        {...useTrend(night, "zero_cross_hz", "smoothed_hz", COLOUR.signal)}
        yRange={yRange}
        levels={levels}
        bands={
          from !== null && to !== null ? [{ from, to, colour: `${COLOUR.line}38`, label: t("then.reference") }] : []
        }
        onSelect={remote ? undefined : measureOver}
        title={t("then.frequency")}
        label={t("then.frequency")}
        reading={t("then.frequencyReading", {
          hz: formatNumber(result.threshold_hz ?? 0, 1),
          lit: formatClock(litS, false),
        })}
      />
    </div>
  );
}

function SigmaTrend(night: NightProps) {
  const rig = useRig();
  const t = useText(words);
  const chosen = useSetting("spindle-line");
  const remote = useSetting("control") === "remote";
  const value = chosen === "auto" ? (night.result.boundaries.spindle ?? 0) : chosen;
  const text = formatNumber(value, 2);
  return (
    <div className="night-sigma">
      <StripChart
        {...night.axis.chart}
        {...useTrend(night, "sigma", "smoothed_sigma", COLOUR.sigma)}
        yRange={[SETTINGS["spindle-line"].min, SETTINGS["spindle-line"].max]}
        levels={[
          {
            ...levelOf(rig, "spindle-line", value, 1, remote),
            id: "spindle",
            label: t("line.spindle"),
            colour: COLOUR.line,
            text,
          },
        ]}
        title={t("then.sigma")}
        label={t("then.sigma")}
        reading={t("then.sigmaReading", { value: text })}
      />
    </div>
  );
}

/** Both parameters through the night, with the boundaries between stages as lines to drag. */
export function Trends(night: NightProps) {
  return (
    <>
      <FrequencyTrend {...night} />
      <SigmaTrend {...night} />
    </>
  );
}
