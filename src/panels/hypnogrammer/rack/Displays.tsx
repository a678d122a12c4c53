import { Digits } from "../../../controls/Digits.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import type { HypnoFrame } from "../../../engine/instruments/hypnogrammer/frame.ts";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";

/** A display is dark without power, and shows dashes when it has no number. */
function digits(decimals: number, pick: (frame: HypnoFrame) => number | undefined) {
  return select(bench.frames, (frame) => {
    const value = pick(frame) ?? Number.NaN;
    return frame.powered ? (Number.isNaN(value) ? "---" : value.toFixed(decimals)) : "";
  });
}
const lamp = (pick: (frame: HypnoFrame) => unknown) => select(bench.frames, (frame) => Boolean(pick(frame)));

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

export function Displays() {
  const t = useText(words);
  return (
    <div className="hypno-displays">
      <p className="hypno-brand" lang="it" translate="no">
        <b>
          HYPNO
          <wbr />
          GRAMMER<i>/1</i>
        </b>
        I.E.I. · C.N.R. · PISA
      </p>
      <div className="hypno-window">
        <Digits name="stored" legend="EPOCHE" label={t("digits.epoch")} places={4} value={stored} />
        <Digits name="crossings" legend="CONTEGGIO" label={t("digits.crossings")} places={4} value={crossings} />
        <Digits
          name="frequency"
          legend="ZEROCROSS"
          unit="Hz"
          label={t("digits.frequency")}
          places={3}
          value={frequency}
        />
        <Digits name="threshold" legend="SOGLIA" unit="Hz" label={t("digits.threshold")} places={3} value={threshold} />
        <Digits name="sigma" legend="SIGMA" label={t("digits.sigma")} places={3} value={sigma} />
      </div>
      <div className="hypno-lamps">
        <Lamp name="below" legend="SOTTO SOGLIA" label={t("lamp.below")} colour="green" lit={below} />
        <Lamp name="fault" legend="ARTEFATTO" label={t("lamp.fault")} colour="amber" lit={fault} />
        <Lamp name="doubt" legend="VERIFICA" label={t("lamp.doubt")} colour="amber" lit={doubt} />
      </div>
      <div className="hypno-delta">
        <Lamp name="delta" legend="DELTA" label={t("lamp.delta")} size="large" layout="column" lit={delta} />
        <div className="hypno-lamps">
          <Lamp name="rule-1-fired" legend="I" label={t("lamp.rule1")} lit={rule1} />
          <Lamp name="rule-2-fired" legend="II" label={t("lamp.rule2")} lit={rule2} />
        </div>
      </div>
    </div>
  );
}
