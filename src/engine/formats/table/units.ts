import { decimalOf } from "../../decimal.ts";

export const SECONDS_IN = { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60, h: 3600, d: 86_400 } as const;
export type TimeUnit = keyof typeof SECONDS_IN;

const TIME_UNIT_NAMES: readonly (readonly [TimeUnit, RegExp])[] = [
  ["s", /^(s|secs?|sek|seg|second[seio]?|secondes|sekund[ey]?n?|segundos|с|сек|秒)$/i],
  ["ms", /^(ms|msecs?|msek|millis|millise[ck]\w*|мс|мсек|毫秒)$/i],
  ["us", /^([uµμ]s|[uµμ]secs?|micros|mi[ck]rose[ck]\w*|мкс)$/i],
  ["ns", /^(ns|nsecs?|nanos|nanose[ck]\w*)$/i],
  ["min", /^(mins?|minut\w*|мин|хв)$/i],
  ["h", /^(h|hrs?|hours?|ч)$/i],
  ["d", /^(d|days?)$/i],
];

export function timeUnitOf(text: string): TimeUnit | undefined {
  const name = text.replace(/\.$/, "");
  return TIME_UNIT_NAMES.find(([, names]) => names.test(name))?.[0];
}

const UNIT =
  /^([munpkµμ]?(v|volts?|s|m|g|l|pa|hz|ohms?|ω)|(milli|micro)volts?|[munpµμ]a|cm|mm ?hg|cm ?h2o|m?bar|torr|bpm|rpm|%|°[cf]?|deg[cf]?|a\.?u\.?|n\.?u\.?|n|nd|adc|adu|lsb|counts?|db|м?к?в|мм рт\.? ?ст\.?|[\p{L}1]{1,6}\/(s|sec|min|l|ml|kg|с|мин)([²^/\d].*)?)$/iu;
const CLOCK_FORMAT = /^(.*\s)?[hm]{1,2}:[ms]{2}/i;
const INTERVAL = /^([\d.,e-]+) ?(\p{L}+)$/iu;

/** The length of one tick where a unit is itself an interval, as PhysioNet's `0.004 sec` over sample numbers. */
export function tickSOf(unit: string): number | undefined {
  const [, count = "1", name = unit] = INTERVAL.exec(unit) ?? [];
  const timeUnit = timeUnitOf(name);
  const tickS = timeUnit && decimalOf(count) * SECONDS_IN[timeUnit];
  return tickS && tickS > 0 ? tickS : undefined;
}

export const isTimeFormat = (text: string): boolean => CLOCK_FORMAT.test(text) || tickSOf(text) !== undefined;
export const isUnit = (text: string): boolean => text.length < 40 && (UNIT.test(text) || isTimeFormat(text));
