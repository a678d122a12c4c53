import { doubtNotice } from "../../../engine/instruments/hypnogrammer/calibration.ts";
import type { HypnoFrame } from "../../../engine/instruments/hypnogrammer/frame.ts";
import { useWhole } from "../../../faces/hooks.ts";
import { NowCard } from "../../../faces/NowCard.tsx";
import { formatNumber, translate, useText } from "../../../text/catalogue.ts";
import { useResult, useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";

/** Changes at most once an epoch, or when a knob moves the threshold. */
const changes = watch((frame) =>
  [
    frame.powered,
    frame.last?.startS,
    frame.reference?.state,
    frame.thresholdHz,
    frame.below,
    frame.last?.rule1,
    frame.last?.rule2,
  ].join(),
);

function situationOf({ powered, reference, last, below }: HypnoFrame) {
  if (!powered) return "off";
  if (last?.fault) return "fault";
  if (reference?.state === "measuring") return "measuring";
  if (!last || reference?.state === "waiting") return "waiting";
  if (last.rule1) return "rule1";
  if (last.rule2) return "rule2";
  return below > 0 ? "below" : "above";
}

/** Says in words what the lamps and digits mean now, and what to try. */
export function Narrator() {
  const t = useText(words);
  useWatched(changes);
  const frame = useRig().frames.latest;
  const whole = useWhole();
  const required = useSetting("required");
  const remote = useSetting("control") === "remote";
  const warnings = useResult()?.warnings ?? [];
  if (!frame) return <NowCard />;

  const situation = situationOf(frame);
  const figures = {
    hz: formatNumber(frame.last?.zeroCrossHz ?? 0, 1),
    threshold: formatNumber(frame.thresholdHz, 1),
    percent: formatNumber(100 * (frame.reference?.share ?? 0), 0),
    below: frame.below,
    required,
  };
  const doubt = frame.reference && doubtNotice(frame.reference);
  const cautions = whole ? [] : [doubt && translate(doubt), frame.ramShare === 1 && t("now.full")];
  return (
    <NowCard
      title={t(`now.${situation}`)}
      detail={
        situation === "fault" ? t(`now.fault.${frame.last?.fault ?? "missing"}`) : t(`now.${situation}.detail`, figures)
      }
      cautions={cautions.filter((text) => typeof text === "string")}
      warnings={whole ? warnings : []}
      suggestion={frame.powered ? t(remote ? "now.remote" : whole ? "now.tryWhole" : "now.tryPlay") : undefined}
    />
  );
}
