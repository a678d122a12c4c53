import { useId, useLayoutEffect, useRef } from "react";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { useRig } from "../rig.ts";

interface ValvesProps {
  readonly label: string;
  /** How hard each valve works, from 0 to 1. It must keep its identity. */
  readonly loads: readonly ((frame: TapeFrame, carrier: number) => number)[];
}

const GLASS = "M5 84V30Q5 12 17 9Q19 2 20 2T23 9Q35 12 35 30V84Z";

/** Valves behind a window. The heater always glows a little, and the rest follows the signal through that stage. */
export function Valves({ label, loads }: ValvesProps) {
  const rig = useRig();
  const id = useId();
  const bay = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const glows = [...(bay.current?.querySelectorAll<HTMLElement>(".fm-glow") ?? [])];
    const shown = loads.map(() => 0);
    return rig.frames.subscribe((frame) => {
      for (const [i, load] of loads.entries()) {
        const goal = Math.min(1, Math.max(0, load(frame, rig.settings.carrier) || 0));
        // The glow lags, so that a 10 Hz rhythm shimmers and never flashes.
        shown[i] += (prefersReducedMotion() ? 0.02 : 0.2) * (goal - shown[i]);
        glows[i].style.opacity = (0.2 + 0.8 * shown[i]).toFixed(2);
      }
    });
  }, [rig, loads]);
  return (
    <div className="fm-valves" role="img" aria-label={label} ref={bay}>
      {loads.map((_, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a valve is known by its place
        <span className="fm-valve" key={i}>
          <svg viewBox="0 0 40 100" aria-hidden="true">
            <linearGradient id={`${id}${i}`}>
              <stop stopColor="#fff" stopOpacity="0.3" />
              <stop offset="0.14" stopColor="#fff" stopOpacity="0.05" />
              <stop offset="0.24" stopColor="#fff" stopOpacity="0.42" />
              <stop offset="0.34" stopColor="#fff" stopOpacity="0.03" />
              <stop offset="0.85" stopColor="#fff" stopOpacity="0.02" />
              <stop offset="1" stopColor="#fff" stopOpacity="0.25" />
            </linearGradient>
            <path d="M13 70V84M18 70V84M22 70V84M27 70V84M12 26V34M28 26V34" stroke="#8d7a66" />
            <path d="M20 28V75" stroke="#ffb55e" strokeWidth="2.6" strokeLinecap="round" />
            <path d="M10 37H18.5V67H10ZM21.5 37H30V67H21.5Z" fill="#37322f" stroke="#12100f" strokeWidth="0.8" />
            <path d="M11 45H17M11 52H17M11 59H17M23 45H29M23 52H29M23 59H29" stroke="#181514" />
            <path d="M7 35H33M7 69H33" stroke="#cbb99a" strokeWidth="1.4" />
            <path d="M6 23Q8 12 17 9.5H23Q32 12 34 23Q20 19 6 23Z" fill="#7b7f85" />
            <path d={GLASS} fill={`url(#${id}${i})`} stroke="#ffffff50" strokeWidth="0.8" />
            <rect x="2" y="83" width="36" height="17" rx="2" fill="#d6cdb8" stroke="#000" />
            <text x="20" y="96" textAnchor="middle" lang="uk">
              Л{i + 1}
            </text>
          </svg>
          <span className="fm-glow" />
        </span>
      ))}
    </div>
  );
}
