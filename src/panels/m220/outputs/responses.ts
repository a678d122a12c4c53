// Figure 3: every smoothing filter at the present l, α and r.
import { type Filter, responseOf } from "../../../engine/instruments/m220/filters.ts";
import type { Plan } from "../../../engine/instruments/m220/plan.ts";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";

const POINTS = 400;

/** The Fourier filter comes at both ends of its β, and at the present one too if that lies between. */
function filtersOf({ settings }: Plan): { name: string; filter: Filter; chosen: boolean }[] {
  const t = textOf(words);
  const betas = [...new Set([1, 2, settings.beta])];
  const all: Filter[] = [
    ...(["average", "legendre", "exponential", "series"] as const).map((filter) => ({ ...settings, filter })),
    ...betas.map((beta) => ({ ...settings, filter: "fourier" as const, beta })),
  ];
  return all.map((filter) => ({
    filter,
    name:
      filter.filter === "fourier"
        ? t("filter.fourierAt", { beta: formatNumber(filter.beta) })
        : t(`filter.${filter.filter}`),
    chosen: filter.filter === settings.filter && filter.beta === settings.beta,
  }));
}

export function responsesOf(plan: Plan) {
  const topHz = Math.min(plan.rateHz / 2, (5 * plan.rateHz) / (2 * plan.settings.l + 1));
  const x = Float64Array.from({ length: POINTS + 1 }, (_, i) => (topHz * i) / POINTS);
  return {
    x,
    curves: filtersOf(plan).map((each) => ({ ...each, y: x.map(responseOf(each.filter, plan.rateHz, plan.seriesHz)) })),
  };
}
