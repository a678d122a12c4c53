import { useEffect, useRef } from "react";
import { BarGauge } from "../../../controls/BarGauge.tsx";
import { REEL_CHARACTERS } from "../../../engine/instruments/elda/digital-tape.ts";
import { HALF_WORDS } from "../../../engine/instruments/elda/flywheel.ts";
import { useBox } from "../../../scopes/use-box.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { textOf, useText } from "../../../text/catalogue.ts";
import { usePart, useRig, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const HALVES = [0, 1].map((half) => ({
  legend: `M${half + 1}`,
  share: watch(({ halves }) => halves?.[half].share ?? 0),
  doing: watch(({ halves }) => halves?.[half].doing ?? "empty"),
}));
const summaries = watch(({ tape }) => {
  const t = textOf(words);
  const data = tape.files.reduce((sum, file) => sum + file.length, 0);
  return tape.files.length ? t("drive.holds", { count: tape.files.length, data, lost: tape.lost }) : t("drive.blank");
});
const TURN_DEG = 9;
const [HUB, RIM] = [17, 43];
const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
/** A disc with five round windows, through which the pack shows. */
const FLANGE =
  circle(0, 0, 46) +
  [0, 1, 2, 3, 4]
    .map((n) => circle(30.5 * Math.cos(0.4 * Math.PI * n), 30.5 * Math.sin(0.4 * Math.PI * n), 12))
    .join("");

function Half({ legend, share, doing }: (typeof HALVES)[number]) {
  const t = useText(words);
  const label = t(`half.${useWatched(doing) ?? "empty"}`);
  const format = (value: number) => t("words", { count: Math.round(value * HALF_WORDS) });
  return (
    <BarGauge
      name={`half-${legend}`}
      legend={legend}
      label={label}
      segments={16}
      value={usePart(share)}
      format={format}
    />
  );
}

function Summary() {
  return <p data-control="tape-summary">{useWatched(summaries)}</p>;
}

/** The reels turn only while data go onto the tape, and the tape's pack moves from one to the other. */
function Reels({ width = 0, height = 0 }) {
  const rig = useRig();
  const svg = useRef<SVGSVGElement>(null);
  useEffect(() => {
    let [angleDeg, usedBefore] = [0, -1];
    return rig.frames.subscribe(({ tape, halves }) => {
      if (tape.used === usedBefore && !halves?.some((half) => half.doing === "writing")) return;
      usedBefore = tape.used;
      if (!prefersReducedMotion()) angleDeg += TURN_DEG;
      const wound = 0.04 + (0.96 * tape.used) / REEL_CHARACTERS;
      svg.current?.querySelectorAll(".elda-reel").forEach((reel, i) => {
        const radius = Math.sqrt(HUB ** 2 + (i ? wound : 1 - wound) * (RIM ** 2 - HUB ** 2));
        reel.children[1].setAttribute("r", radius.toFixed(1));
        reel.children[2].setAttribute("transform", `rotate(${angleDeg * (i ? 1 : 0.6)})`);
      });
    });
  }, [rig]);
  return (
    <svg ref={svg} width={width} height={height} viewBox="0 0 204 118" aria-hidden="true">
      <radialGradient id="elda-flange">
        <stop offset="0.3" stopColor="#8d9594" />
        <stop offset="0.7" stopColor="#c9cfce" />
        <stop offset="0.94" stopColor="#a4abaa" />
        <stop offset="1" stopColor="#f1f4f3" />
      </radialGradient>
      <rect width="204" height="118" rx="5" fill="#161b1a" stroke="#000" />
      <path d="M22 76 62 110H142L164 62" fill="none" stroke="#8a5632" strokeWidth="1.4" />
      {[52, 152].map((x) => (
        <g key={x} className="elda-reel" transform={`translate(${x} 51)`}>
          <circle r="46" fill="#0005" />
          <circle r={HUB} fill="#7c4826" />
          <g>
            <path d={FLANGE} fill="url(#elda-flange)" fillRule="evenodd" stroke="#0009" strokeWidth="0.6" />
            <circle r={HUB} fill="#c6cccb" stroke="#0008" />
            <circle r="10" fill="#1a1512" stroke="#fff6" />
            <path d="M0-8V8" stroke="#d9d4c4" strokeWidth="2" />
          </g>
        </g>
      ))}
      <rect x="90" y="97" width="24" height="12" rx="2" fill="#aeb4b3" stroke="#000" />
      {[63, 141].map((x) => (
        <circle key={x} cx={x} cy="106" r="4" fill="#c6cccb" stroke="#000" />
      ))}
    </svg>
  );
}

export function TapeDrive() {
  const t = useText(words);
  const bay = useRef<HTMLDivElement>(null);
  const box = useBox(bay);
  return (
    <section className="scope-case elda-drive" aria-label={t("drive.label")}>
      <div className="elda-reels" ref={bay}>
        <Reels width={box?.width} height={box?.height} />
      </div>
      <div className="elda-drive-side">
        <div className="elda-halves">
          {HALVES.map((half) => (
            <Half key={half.legend} {...half} />
          ))}
        </div>
        <Summary />
      </div>
    </section>
  );
}
