import { rounded } from "../../engine/dsp/statistics.ts";
import type { Setting, SettingValue } from "../../engine/settings.ts";
import { prefersReducedMotion } from "../../state/clock.ts";
import type { Guide } from "../../state/guide.ts";

const TURN_S = 1.2;

export const controlNamed = (name: string | undefined) =>
  name === undefined ? null : document.querySelector<HTMLElement>(`[data-control="${name}"]`);

/** A value's place along its knob or switch. NaN for one that has none, such as `auto` or a patch. */
export function placeOf(setting: Setting | undefined, value: SettingValue | undefined): number {
  if (setting && "options" in setting && value !== undefined) return setting.options.indexOf(value);
  // A count may be kept as text, beside a word such as `all`.
  return typeof value === "number" || /^\d+$/.test(value ?? "") ? Number(value) : Number.NaN;
}

function between(setting: Setting, from: SettingValue, to: SettingValue, share: number): SettingValue {
  const place = placeOf(setting, from) + share * (placeOf(setting, to) - placeOf(setting, from));
  if (share >= 1 || Number.isNaN(place) || "parse" in setting) return to;
  if ("options" in setting) return setting.options[Math.round(place)];
  return Math.min(setting.max, Math.max(setting.min, rounded(setting.step * Math.round(place / setting.step), 9)));
}

/** Does the present step as a hand would: presses its control, or turns its knobs through the positions on the way. */
export function demonstrate(guide: Guide): void {
  const { at } = guide.store.getState();
  const step = guide.experiment.steps[at];
  if (step.press) controlNamed(step.control)?.click();
  const { instrument, settings: values, services } = guide.rig;
  const goals = Object.entries(step.set ?? {});
  let share = prefersReducedMotion() ? 1 : 0;
  services.clock.animate((elapsedS) => {
    if (!guide.isRunning || guide.store.getState().at !== at) return false;
    share += elapsedS / TURN_S;
    const now = goals.map(([name, goal = values[name]]) => [
      name,
      between(instrument.settings[name], values[name], goal, share),
    ]);
    guide.rig.change(Object.fromEntries(now));
    return share < 1;
  });
}
