import { useLayoutEffect, useRef } from "react";
import { Caption } from "../../../controls/Legend.tsx";
import { DENSITY_PER_MM } from "../../../engine/instruments/fmtape/tape.ts";
import { animate, halt, prefersReducedMotion } from "../../../state/clock.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { usePart, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const FULL_SCALE = 30;
const HALF_SWEEP_DEG = 42;
const PIVOT = { x: 90, y: 122 };
/** It rises quickly and falls slowly, like a studio's peak meter. */
const FOLLOW_S = { up: 0.03, down: 0.5 };

const density = watch((frame) => Math.round(10 * frame.densityPerMm) / 10);
const angleOf = (value: number) => HALF_SWEEP_DEG * ((2 * Math.min(value, 1.04 * FULL_SCALE)) / FULL_SCALE - 1);

function point(value: number, radius: number) {
  const angle = (angleOf(value) * Math.PI) / 180;
  return { x: PIVOT.x + radius * Math.sin(angle), y: PIVOT.y - radius * Math.cos(angle) };
}

const at = (value: number, radius: number) => Object.values(point(value, radius)).join(" ");
const arc = (from: number, to: number, r: number) => `M${at(from, r)}A${r} ${r} 0 0 1 ${at(to, r)}`;
const TICKS = Array.from({ length: FULL_SCALE + 1 }, (_, i) => `M${at(i, 92)}L${at(i, i % 6 ? 96 : 100)}`).join("");

/** Pulses on a millimetre of tape, with the paper's limit of 12 to 18 marked. */
export function Meter() {
  const t = useText(words);
  const densities = usePart(density);
  const meter = useRef<HTMLDivElement>(null);
  const needle = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    let [goal, shown] = [0, 0];
    const move = (elapsedS: number) => {
      const followS = goal > shown && !prefersReducedMotion() ? FOLLOW_S.up : FOLLOW_S.down;
      shown += (goal - shown) * (1 - Math.exp(-elapsedS / followS));
      needle.current?.style.setProperty("rotate", `${angleOf(shown)}deg`);
      return Math.abs(goal - shown) > 0.1;
    };
    move(0);
    const stop = densities.subscribe((value) => {
      goal = value;
      meter.current?.setAttribute("aria-valuenow", String(Math.min(FULL_SCALE, value)));
      meter.current?.setAttribute("aria-valuetext", t("meter.value", { value: formatNumber(value, 1) }));
      animate(move);
    });
    return () => {
      stop();
      halt(move);
    };
  }, [densities, t]);
  const { safe, most } = DENSITY_PER_MM;
  return (
    <div className="control fm-meter">
      {/* biome-ignore lint/a11y/useSemanticElements: a meter element cannot hold a drawing */}
      <div
        ref={meter}
        className="fm-dial"
        role="meter"
        data-control="density"
        aria-label={t("meter.label")}
        aria-valuemin={0}
        aria-valuemax={FULL_SCALE}
        aria-valuenow={0}
      >
        <svg viewBox="0 0 180 92" aria-hidden="true">
          <path d={arc(safe, most, 88)} fill="none" stroke="#c98d12" strokeWidth="7" strokeDasharray="2.2 1.2" />
          <path d={arc(most, FULL_SCALE, 88)} fill="none" stroke="#b5281a" strokeWidth="7" />
          <path d={arc(0, FULL_SCALE, 92) + TICKS} fill="none" stroke="#211a10" />
          {[0, 6, 12, 18, 24, 30].map((value) => (
            <text key={value} {...point(value, 104)} textAnchor="middle">
              {value}
            </text>
          ))}
          <text x="90" y="68" textAnchor="middle" lang="uk">
            імп/мм
          </text>
        </svg>
        <span className="fm-needle" ref={needle} />
      </div>
      <Caption label={t("meter.label")} />
    </div>
  );
}
