import { useMemo } from "react";
import { Digits } from "../../../controls/Digits.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { Legend } from "../../../controls/Legend.tsx";
import { type BEDS, counterOf, SETTINGS } from "../../../engine/instruments/hydra/settings.ts";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { looseText, NONE, valueText } from "../figures.ts";
import { glance, useRig, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";

type Bed = (typeof BEDS)[number];

const WEIGHTS = [128, 64, 32, 16, 8, 4, 2, 1];
const TREND_POLLS = 60;

export const logs = glance((frame) => frame.log);

function Patient({ bed }: { bed: Exclude<Bed, 1> }) {
  const rig = useRig();
  const t = useText(words);
  const name = `bed-${bed}` as const;
  return (
    <select
      className="hydra-patient"
      data-control={name}
      aria-label={t("ward.patient", { bed })}
      value={useSetting(name)}
      onChange={({ target }) => rig.change({ [name]: target.value })}
    >
      {SETTINGS[name].options.map((option) => (
        <option key={option} value={option}>
          {t(`patient.${option}`)}
        </option>
      ))}
    </select>
  );
}

/** The selected parameter as the computer has logged it from one bed. */
function Trend({ bed }: { bed: Bed }) {
  const t = useText(words);
  const parameter = useSetting("parameter");
  const lines = (useWatched(logs) ?? []).filter(({ beds }) => beds.includes(bed)).slice(-TREND_POLLS);
  const entries = lines.map(({ values }) => values[counterOf({ parameter })]);
  const known = entries.flatMap((each) => (each ? [each.value] : []));
  const [low, high] = [Math.min(...known), Math.max(...known)];
  // A steady value must look steady, so the height is at least half of the value.
  const span = Math.max(high - low, 0.5 * Math.abs(high)) || 1;
  const path = entries.map((each, at) => {
    if (!each) return "";
    const point = `${(100 * at) / Math.max(12, entries.length - 1)} ${50 - (80 * (each.value - (low + high) / 2)) / span}`;
    return entries[at - 1] ? `L${point}` : `M${point}h0.01`;
  });
  const [last, name] = [entries.at(-1), String(parameter).toUpperCase()];
  const label = known.length
    ? t("ward.trend", { bed, name, low: looseText(low), high: looseText(high) })
    : t("ward.noTrend", { bed });
  return (
    <div className="hydra-trend">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={label}>
        <path d={path.join("")} />
      </svg>
      <p>
        {typeof parameter === "number" ? `C${name}` : name} <b>{last ? valueText(last.value, last) : NONE}</b>
      </p>
    </div>
  );
}

export function BedUnit({ bed }: { bed: Bed }) {
  const rig = useRig();
  const t = useText(words);
  const name = `address-${bed}` as const;
  const address = useSetting(name);
  const answering = useMemo(() => select(rig.frames, ({ bus }) => bus.answered.includes(bed - 1)), [rig, bed]);
  return (
    <section className="hydra-metal hydra-bed hydra-bare" aria-label={t("ward.bed", { bed })}>
      <div className="hydra-bed-name">
        <Lamp name={`lamp-bed-${bed}`} legend="" label={t("ward.answering", { bed })} lit={answering} colour="green" />
        <Legend text={`LŮŽKO ${bed}`} />
        {bed === 1 ? <span>{t("ward.own")}</span> : <Patient bed={bed} />}
      </div>
      <div className="hydra-switches">
        {WEIGHTS.map((weight) => (
          <button
            key={weight}
            type="button"
            role="switch"
            aria-checked={(address & weight) > 0}
            aria-label={t("ward.switch", { bed, weight })}
            data-control={`${name}-${weight}`}
            onClick={() => rig.change({ [name]: address ^ weight })}
          >
            {weight}
          </button>
        ))}
      </div>
      <Digits
        name={name}
        legend=""
        label={t("ward.address", { bed })}
        places={3}
        value={String(address).padStart(3, "0")}
      />
      <Trend bed={bed} />
    </section>
  );
}
