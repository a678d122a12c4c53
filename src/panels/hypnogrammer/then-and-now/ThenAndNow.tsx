import { useRef } from "react";
import type { HypnoResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { ReferenceOffer } from "../ReferenceOffer.tsx";
import { useResult } from "../rig.ts";
import { words } from "../text/index.ts";
import { Adjustments } from "./Adjustments.tsx";
import { Agreement } from "./Agreement.tsx";
import { EpochView } from "./EpochView.tsx";
import { Hypnograms } from "./Hypnograms.tsx";
import { useNightAxis } from "./night-axis.ts";
import { Spectrogram } from "./Spectrogram.tsx";
import { Summary } from "./Summary.tsx";
import { Trends } from "./Trends.tsx";
import "./then-and-now.css";

function Night({ result }: { result: HypnoResult }) {
  const t = useText(words);
  const epochView = useRef<HTMLDivElement>(null);
  const plain = useNightAxis(result);
  const synthetic = usePlugged()?.recording.shelf?.synthetic;
  const expertName = t(synthetic ? "then.truth" : "then.expert");
  function onPick(timeS: number) {
    plain.pick(timeS);
    epochView.current?.scrollIntoView({ block: "nearest", behavior: prefersReducedMotion() ? "auto" : "smooth" });
  }
  const night = { result, axis: { ...plain, chart: { ...plain.chart, onPick } } };
  return (
    <div className="night">
      <div className="night-charts">
        <Hypnograms {...night} expertName={expertName} />
        <Trends {...night} />
        <Spectrogram axis={night.axis} />
        <p className="hint">{t("then.hint")}</p>
        <div ref={epochView}>
          <EpochView {...night} expertName={expertName} />
        </div>
      </div>
      <div className="night-figures">
        <Agreement result={result} expertName={expertName} />
        <Summary result={result} expertName={expertName} />
        <Adjustments result={result} />
      </div>
    </div>
  );
}

/** The whole recording, in either tempo, beside the expert's scoring. */
export function ThenAndNow() {
  const t = useText(words);
  const result = useResult();
  return (
    <div className="night-page">
      {result?.warnings.map((warning) => (
        <p key={warning.key} className="caution">
          {translate(warning)}
        </p>
      ))}
      <ReferenceOffer />
      {!result && <p className="hint">{t("then.waiting")}</p>}
      {!!result?.epochs.length && <Night result={result} />}
    </div>
  );
}
