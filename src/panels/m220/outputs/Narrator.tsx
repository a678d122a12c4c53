import { quantile } from "../../../engine/dsp/statistics.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { BANDS_HZ } from "../../../engine/instruments/m220/programs/eeg.ts";
import { columnOf } from "../../../engine/instruments/m220/statistics.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { NowCard } from "../../../faces/NowCard.tsx";
import { MODE } from "../../../state/exhibit.ts";
import { paced } from "../../../state/pace.ts";
import { formatNumber, textOf, useText } from "../../../text/catalogue.ts";
import { Constants } from "../Constants.tsx";
import { written } from "../quantities.ts";
import { type M220Rig, usePanel, useResult, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";

const glances = (rig: M220Rig) => paced(rig.frames, 700);
/** After this long without a beat or a breath, the last one is no longer news. */
const SILENCE_S = { ecg: 7, breath: 14 };

function situationOf(frame: M220Frame, unit: string): [title: string, detail: string] {
  const t = textOf(words);
  const { plan, rows, stored } = frame;
  const { program } = plan.settings;
  const last = rows.at(-1);
  const usual = (column: string) => quantile(columnOf(rows.slice(-7), column).filter(Number.isFinite), 0.5);
  const whole = (value: number) => (Number.isFinite(value) ? formatNumber(value, 0) : t("none"));
  const input = { rate: plan.rateHz, bits: plan.bits };
  if (stored > 0) return [t("now.storing"), t("now.storing.detail", { stored, zones: frame.onTape })];
  if (frame.missing) return [t("now.missing"), t("now.missing.detail")];
  if (frame.unusable) return [t("now.unusable"), t("now.unusable.detail")];
  if (program === "digitise")
    return [t("now.digitise"), t(MODE === "kiosk" ? "now.digitise.kiosk" : "now.digitise.detail", input)];
  if (!last) return [t("now.waiting"), t("now.waiting.detail", input)];
  const sinceS = frame.startS + frame.count / plan.rateHz - (last.r_s ?? last.peak_s ?? 0);
  if ((program === "ecg" || program === "breath") && sinceS > SILENCE_S[program])
    return [t(`now.silent.${program}`), t("now.silent.detail")];
  if (program === "ecg") {
    const intervals = { qrs: whole(1000 * usual("qrs_s")), qt: whole(1000 * usual("qt_s")) };
    return [t("now.ecg", { rate: whole(60 / usual("rr_s")) }), t("now.ecg.detail", { ...input, ...intervals })];
  }
  if (program === "breath")
    return [t("now.breath", { rate: whole(usual("rate_per_min")) }), t("now.breath.detail", input)];
  if (program === "eog") {
    return [
      t(last.blink ? "now.blink" : "now.eog"),
      t("now.eog.detail", {
        size: written(last.amplitude) || t("none"),
        unit,
        ms: whole(1000 * (last.duration_s ?? 0)),
      }),
    ];
  }
  if (program === "eeg") {
    if (last.peak_hz === null) return [t("now.noPeak"), t("now.noPeak.detail")];
    const bands = Object.keys(BANDS_HZ) as (keyof typeof BANDS_HZ)[];
    const [strongest] = bands.toSorted((a, b) => (last[`${b}_power`] ?? 0) - (last[`${a}_power`] ?? 0));
    // At too low a rate the faster bands have no power to compare, so the peak decides.
    const partial = bands.some((each) => last[`${each}_power`] === null);
    const band = (partial && bands.findLast((each) => (last.peak_hz ?? 0) >= BANDS_HZ[each][0])) || strongest;
    return [t(`now.${band}`), t("now.eeg.detail", { hz: last.peak_hz ? formatNumber(last.peak_hz, 1) : t("none") })];
  }
  const value = frame.curve[frame.curve.length - 1];
  const outside = Math.abs(value - plan.setValue) > plan.tolerance;
  return [
    t(outside ? "now.outside" : "now.inside"),
    t("now.limits.detail", {
      value: written(value),
      unit,
      set: written(plan.setValue),
      tolerance: written(plan.tolerance),
    }),
  ];
}

/** Says in words what the machine is finding now, and what to try. */
export function Narrator() {
  const t = useText(words);
  const frame = useWatched(glances);
  const unit = useUnit();
  const warnings = useResult()?.warnings ?? [];
  // The advice for a frozen picture ends in a photograph, which a kiosk does not take.
  const frozen = usePanel((state) => state.frozen !== undefined) && MODE !== "kiosk";
  const [program, filter] = [useSetting("program"), useSetting("filter")];
  const [title, detail] = frame ? situationOf(frame, unit) : [];
  const advice = frame?.plan.deferred
    ? "compute"
    : frozen
      ? "frozen"
      : filter === "none" && program === "ecg"
        ? "filter"
        : program;
  return (
    <div className="m220-words">
      <NowCard title={title} detail={detail} warnings={warnings} suggestion={frame && t(`try.${advice}`)} />
      {program === "limits" && (
        <div className="card">
          <Constants names={["set-value", "tolerance"]} />
        </div>
      )}
    </div>
  );
}
