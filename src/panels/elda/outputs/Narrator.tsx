import { entryAt } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { STOPPING } from "../../../engine/instruments/elda/troubles.ts";
import { useWhole } from "../../../faces/hooks.ts";
import { NowCard } from "../../../faces/NowCard.tsx";
import { stills } from "../../../state/pace.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { type EldaRig, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, figure, hertz } from "../wording.ts";

const glances = (rig: EldaRig) => stills(rig, 500);

function situationOf({ program, state }: EldaFrame, whole: boolean) {
  if (program.job === "sum") return "sum";
  if (state === "stopped") return "stopped";
  if (program.route !== "core") return program.route;
  if (program.job === "average") return state === "finished" || whole ? "averaged" : "average";
  return program.job === "peaks" ? "samples" : program.job;
}

/** Says in words what the machine is doing, what is wrong, and what to try. */
export function Narrator() {
  const t = useText(words);
  const frame = useWatched(glances);
  const whole = useWhole();
  const summing = useSetting("instruction") === "sum";
  if (!frame) return <NowCard />;

  const [first, ...rest] = frame.troubles;
  const said = (troubles: EldaFrame["troubles"]) => troubles.map(({ notice }) => translate(notice));
  if (first && STOPPING.some((id) => id === first.id)) {
    return <NowCard title={t(`trouble.${first.id}`)} detail={translate(first.notice)} cautions={said(rest)} />;
  }
  const situation = summing ? "sum" : situationOf(frame, whole);
  const { page, clockHz, words: length } = frame.program;
  const entry = entryAt(frame.core, page);
  const figures = {
    sweeps: t("sweeps", { count: entry?.sweeps ?? 0 }),
    times: figure(Math.sqrt(Math.max(1, entry?.sweeps ?? 0))),
    data: entry?.count ?? 0,
    beyond: entry?.beyond ?? 0,
    tick: amount(1 / clockHz, "time"),
    clock: hertz(clockHz),
    sum: frame.accumulator,
    length,
    page,
  };
  return (
    <NowCard
      title={t(`now.${situation}`)}
      detail={t(`now.${situation}.detail`, figures)}
      cautions={said(frame.troubles)}
      suggestion={t(whole && situation === "averaged" ? "now.tryWhole" : `now.${situation}.try`)}
    />
  );
}
