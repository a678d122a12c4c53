import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { restCount } from "../../../engine/instruments/fmtape/settings.ts";
import { LEADER_MM } from "../../../engine/instruments/fmtape/tape.ts";
import { useWhole } from "../../../faces/hooks.ts";
import { NowCard } from "../../../faces/NowCard.tsx";
import { MODE } from "../../../state/exhibit.ts";
import { useText } from "../../../text/catalogue.ts";
import { type TapeRig, useResult, useSettings, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { figure } from "./paper.ts";

function situationOf({ motion, share, underhead, input, ending, runOut, placeMm, usedMm }: TapeFrame, rig: TapeRig) {
  if (motion === "rewind" || motion === "forward") return "winding";
  if (motion === "stop") {
    if (runOut) return "runOut";
    if (ending === "read" || ending === "memory") return "read";
    if (usedMm === LEADER_MM) return "new";
    return placeMm === 0 ? "rewound" : "stopped";
  }
  if (input === "relay") return "relay";
  if (share < 1) return "runUp";
  if (underhead !== "pulses" && underhead !== "nothing") return underhead;
  if (input === "off") return motion === "record" ? "recordingOnly" : "playing";
  if (rig.settings.kind === 3) return "train";
  return motion === "record" ? "recording" : "counting";
}

const situations = watch(situationOf);
const faults = watch(({ over, losing, swing, motion, level, ending }) =>
  [
    over && "over",
    losing && "losing",
    motion === "record" && level && Number.isNaN(swing) && "gap",
    ending === "memory" && "full",
  ]
    .filter(Boolean)
    .join(),
);
const FAULTS = ["over", "losing", "gap", "full"] as const;
/** Of the whole recording's warnings, those that hold at any moment of it. */
const ALWAYS = /^flaws:|warn\.(flat|weak|notCurve|notPulses|noPulses|runUp|blank)$/;

/** Says in words what the deck and the computer are doing, and what to try. */
export function Narrator() {
  const t = useText(words);
  const settings = useSettings();
  const situation = useWatched(situations);
  const present = useWatched(faults) ?? "";
  const whole = useWhole();
  const warnings = useResult()?.warnings ?? [];
  if (!situation) return <NowCard />;

  const { carrier, depth, gate, delay } = settings;
  const figures = {
    low: figure((carrier * (100 - depth)) / 1e5),
    high: figure((carrier * (100 + depth)) / 1e5),
    rest: figure(restCount(settings)),
    tick: figure(1000 / carrier),
    delay: figure(delay),
    gate,
  };
  // A kiosk has no key that saves the words.
  const hinted = MODE === "kiosk" && situation === "read" ? "stopped" : situation;
  const cautions = whole ? [] : FAULTS.filter((fault) => present.includes(fault)).map((fault) => t(`fault.${fault}`));
  return (
    <NowCard
      title={t(`now.${situation}`)}
      detail={t(`now.${situation}.detail`, figures)}
      cautions={cautions}
      warnings={warnings.filter(({ key }) => whole || ALWAYS.test(key))}
      suggestion={t(whole ? "now.whole.try" : `now.${hinted}.try`)}
    />
  );
}
