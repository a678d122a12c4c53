// The digits, lamps and sockets of the front plate.

import { BarGauge } from "../../../controls/BarGauge.tsx";
import { Digits } from "../../../controls/Digits.tsx";
import { Jack } from "../../../controls/Jack.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import type { HypnoFrame } from "../../../engine/instruments/hypnogrammer/frame.ts";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { type Cables, usePanel, usePart, useRig, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const t = textOf(words);

/** A display is dark without power, and shows dashes when it has no number. */
function digits(decimals: number, pick: (frame: HypnoFrame) => number | undefined) {
  return watch((frame) => {
    const value = pick(frame) ?? Number.NaN;
    return frame.powered ? (Number.isNaN(value) ? "---" : value.toFixed(decimals)) : "";
  });
}
const lamp = (pick: (frame: HypnoFrame) => unknown) => watch((frame) => Boolean(pick(frame)));

const stored = digits(0, (frame) => frame.memory.length);
const crossings = digits(0, (frame) => frame.crossings);
const frequency = digits(1, (frame) => frame.last?.zeroCrossHz);
const threshold = digits(1, (frame) => frame.thresholdHz);
const sigma = digits(2, (frame) => frame.last?.sigma);
const delta = lamp(({ last }) => last && isDelta(last));
const rule1 = lamp(({ last }) => last?.rule1);
const rule2 = lamp(({ last }) => last?.rule2);
const below = lamp(({ last }) => last && last.zeroCrossHz < last.thresholdHz);
const fault = lamp(({ last }) => last?.fault);
const doubt = lamp(({ reference }) => reference?.doubt);

const ramShare = watch((frame) => frame.ramShare);
const ramFull = lamp((frame) => frame.ramShare === 1);
const percent = (share: number) => t("percent", { value: formatNumber(100 * share, 0) });

function Socket({ jack, colour }: { jack: keyof Cables; colour: string }) {
  const rig = useRig();
  const cables = usePanel((state) => state.cables);
  return (
    <Jack
      name={`jack-${jack}`}
      legend={jack.toUpperCase()}
      label={t(`jack.${jack}`)}
      colour={colour}
      plugged={cables[jack]}
      onChange={(plugged) => rig.panel.setState({ cables: { ...cables, [jack]: plugged } })}
    />
  );
}

export const DISPLAYS = {
  stored: () => <Digits name="stored" legend="EPOCHE" label={t("digits.epoch")} places={4} value={usePart(stored)} />,
  crossings: () => (
    <Digits name="crossings" legend="CONTEGGIO" label={t("digits.crossings")} places={4} value={usePart(crossings)} />
  ),
  frequency: () => (
    <Digits
      name="frequency"
      legend="ZEROCROSS"
      unit="Hz"
      label={t("digits.frequency")}
      places={3}
      value={usePart(frequency)}
    />
  ),
  threshold: () => (
    <Digits
      name="threshold"
      legend="SOGLIA"
      unit="Hz"
      label={t("digits.threshold")}
      places={3}
      value={usePart(threshold)}
    />
  ),
  sigma: () => <Digits name="sigma" legend="SIGMA" label={t("digits.sigma")} places={3} value={usePart(sigma)} />,
  below: () => <Lamp name="below" legend="SOTTO SOGLIA" label={t("lamp.below")} colour="green" lit={usePart(below)} />,
  fault: () => <Lamp name="fault" legend="ARTEFATTO" label={t("lamp.fault")} colour="amber" lit={usePart(fault)} />,
  doubt: () => <Lamp name="doubt" legend="VERIFICA" label={t("lamp.doubt")} colour="amber" lit={usePart(doubt)} />,
  delta: () => (
    <Lamp name="delta" legend="DELTA" label={t("lamp.delta")} size="large" layout="column" lit={usePart(delta)} />
  ),
  "rule-1-fired": () => <Lamp name="rule-1-fired" legend="I" label={t("lamp.rule1")} lit={usePart(rule1)} />,
  "rule-2-fired": () => <Lamp name="rule-2-fired" legend="II" label={t("lamp.rule2")} lit={usePart(rule2)} />,
  ram: () => (
    <BarGauge
      name="ram"
      legend="RAM 8K"
      label={t("gauge.ram")}
      segments={16}
      value={usePart(ramShare)}
      format={percent}
    />
  ),
  full: () => (
    <Lamp name="full" legend="PIENA" label={t("lamp.full")} colour="amber" layout="column" lit={usePart(ramFull)} />
  ),
  "jack-eeg": () => <Socket jack="eeg" colour="#3f9a5c" />,
  "jack-x": () => <Socket jack="x" colour="#70757a" />,
  "jack-y1": () => <Socket jack="y1" colour="#3d6fc4" />,
  "jack-y2": () => <Socket jack="y2" colour="#c9a227" />,
  "jack-y3": () => <Socket jack="y3" colour="#c8402f" />,
};
