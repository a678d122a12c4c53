import { useCallback, useMemo, useRef } from "react";
import { Digits } from "../../../controls/Digits.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { usePaint } from "../../../controls/use-paint.ts";
import { clamp } from "../../../engine/dsp/clamp.ts";
import { FULL_SCALE_V } from "../../../engine/instruments/hydra/kit/analog.ts";
import { FULL_GATE_S } from "../../../engine/instruments/hydra/kit/counter.ts";
import { decadesOf, displayed, F1, transcode } from "../../../engine/instruments/hydra/kit/transcoder.ts";
import { Crt, type CrtLabel, type CrtProps } from "../../../scopes/Crt.tsx";
import { select } from "../../../state/feed.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { valueText, withUnit } from "../figures.ts";
import { bitsOf } from "../rack/bits.ts";
import { PlugIn, Register } from "../rack/PlugIn.tsx";
import { type HydraRig, usePart } from "../rig.ts";
import { words } from "../text/index.ts";
import { END, filmOf, type Take } from "./film.ts";
import { CEILING, countAt, divisionPicture, FLOOR, racePicture } from "./pictures.ts";
import "./slow.css";

function phases(rig: HydraRig) {
  const { progress } = rig.part(filmOf);
  return {
    dividing: select(progress, (at) => clamp(at)),
    racing: select(progress, (at) => clamp(at - 1)),
    gateOpen: select(progress, (at) => at > 0 && at < 1),
    gatesOpen: select(progress, (at) => at > 1 && at < END),
  };
}

const lanes = (top: string, ...texts: string[]): CrtLabel[] => [
  { x: 0, y: CEILING + 0.1, text: top },
  ...[FLOOR + 0.2, 0.29, 0.06].map((y, at) => ({ x: 0, y, text: texts[at] })),
];

const Tube = (props: Omit<CrtProps, "divisions" | "persistenceS">) => (
  <div className="hydra-tube">
    <Crt {...props} divisions={[10, 8]} persistenceS={0.15} />
  </div>
);

function Dividing({ division }: Take) {
  const { dividing, gateOpen } = usePart(phases);
  const t = useText(words);
  const feeds = useMemo(() => {
    const count = select(dividing, (share) => countAt(division, share));
    const picture = select(dividing, (share) => ({ steady: divisionPicture(division, share) }));
    return { picture, digits: select(count, String), bits: bitsOf(count, 7) };
  }, [dividing, division]);
  const figures = {
    a: division.formulas[0],
    b: division.formulas[1] === "1" ? "U" : division.formulas[1],
    uA: formatNumber(FULL_SCALE_V * division.uA, 2),
    uB: formatNumber(FULL_SCALE_V * division.uB, 2),
    time: formatNumber(1e6 * FULL_GATE_S * division.gate, 0),
    pulses: countAt(division, 1),
  };
  const story = t(`slow.${division.law}`, figures);
  return (
    <PlugIn legend={`DĚLIČKA ${division.module.toUpperCase()}`} label={t("slow.division")} className="hydra-slow-unit">
      <Tube
        feed={feeds.picture}
        labels={lanes(t("slow.level", figures), t("slow.ramp"), t("slow.gate"), t("slow.clock"))}
        label={t("slow.division")}
        reading={story}
      />
      <Lamp name="slow-gate" legend="HRADLO" label={t("slow.gateOpen")} lit={gateOpen} colour="green" />
      <Register name="slow-bit" legend="ČÍTAČ" label={t("slow.counter")} bits={feeds.bits} />
      <Digits name="slow-count" legend="IMPULZY" label={t("slow.pulses")} places={3} value={feeds.digits} />
      <p>{story}</p>
    </PlugIn>
  );
}

function Racing({ channel, count }: Take) {
  const { racing, gatesOpen } = usePart(phases);
  const t = useText(words);
  const [input, { f2 }] = [Math.abs(count ?? 0), channel];
  const feeds = useMemo(() => {
    const counterA = select(racing, (share) => Math.floor(input * share));
    return {
      picture: select(racing, (share) => ({ steady: racePicture(input, f2, share) })),
      bits: bitsOf(counterA, 7),
      digits: select(racing, (share) => decadesOf(transcode(input * share, f2)).join("")),
    };
  }, [racing, input, f2]);
  const figures = { input, f1: F1, f2, product: formatNumber((input * f2) / F1, 2), b: transcode(input, f2) };
  const value = withUnit(valueText(displayed(count ?? 0, channel), channel), channel.unit);
  const story = count === undefined ? t("slow.over") : t("slow.race", { ...figures, value });
  return (
    <PlugIn legend="PŘEVODNÍK KÓDU" label={t("slow.transcoding")} className="hydra-slow-unit">
      <Tube
        feed={feeds.picture}
        labels={lanes(t("slow.input", figures), "A", "f₁", "f₂")}
        label={t("slow.transcoding")}
        reading={story}
      />
      <Lamp name="slow-gates" legend="HRADLA" label={t("slow.gatesOpen")} lit={gatesOpen} colour="green" />
      <Register name="slow-a" legend="ČÍTAČ A" label={t("slow.binary")} bits={feeds.bits} />
      <Digits name="slow-b" legend="ČÍTAČ B" label={t("slow.decimal")} places={4} value={feeds.digits} />
      <p>{story}</p>
    </PlugIn>
  );
}

function Winder() {
  const { progress, again, windTo } = usePart(filmOf);
  const t = useText(words);
  const slider = useRef<HTMLInputElement>(null);
  const paint = useCallback((at: number) => {
    if (slider.current) slider.current.valueAsNumber = at;
  }, []);
  usePaint(progress, 0, paint);
  return (
    <div className="hydra-winder">
      <button type="button" className="button" data-control="slow-again" onClick={again}>
        {t("slow.again")}
      </button>
      <input
        ref={slider}
        type="range"
        min={0}
        max={END}
        step={0.005}
        aria-label={t("slow.wind")}
        data-control="slow-wind"
        onChange={({ target }) => windTo(target.valueAsNumber)}
      />
      <p className="hint">{t("slow.hint")}</p>
    </div>
  );
}

export function SlowMotion() {
  const t = useText(words);
  const take = useFeedState(usePart(filmOf).takes);
  if (!take) return <p className="card">{t("slow.none")}</p>;
  return (
    <div className="hydra-slow" data-legend-lang="cs">
      <div className="hydra-frame">
        <Dividing {...take} />
        <Racing {...take} />
      </div>
      <Winder />
    </div>
  );
}
