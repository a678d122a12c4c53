// A window on an axis. Undefined is the whole of it.

import { clamp } from "../../../../engine/dsp/clamp.ts";

export interface Range {
  readonly from: number;
  readonly to: number;
}

function placed(from: number, length: number, whole: Range): Range | undefined {
  if (!(length < (whole.to - whole.from) * (1 - 1e-9))) return undefined;
  const start = clamp(from, whole.from, whole.to - length);
  return { from: start, to: start + length };
}

/** What a window shows of an axis, which may have changed since. */
export const shownOf = (zoom: Range | undefined, whole: Range): Range =>
  (zoom && placed(zoom.from, zoom.to - zoom.from, whole)) ?? whole;

/** So many times as long but no shorter than `least`, with `about` staying where it is. */
export function zoomed(zoom: Range | undefined, whole: Range, factor: number, about: number, least: number) {
  const { from, to } = shownOf(zoom, whole);
  const length = Math.max(least, factor * (to - from));
  const fixed = about >= from && about <= to ? about : (from + to) / 2;
  return placed(fixed - ((fixed - from) * length) / (to - from), length, whole);
}

/** Moved by a share of its length. */
export function panned(zoom: Range | undefined, whole: Range, share: number): Range | undefined {
  const { from, to } = shownOf(zoom, whole);
  return placed(from + share * (to - from), to - from, whole);
}

export function centred(zoom: Range | undefined, value: number, whole: Range): Range | undefined {
  return zoom && placed(value - (zoom.to - zoom.from) / 2, zoom.to - zoom.from, whole);
}

/** It stays as it is while it holds a value, and else is centred on it. */
export function following(zoom: Range | undefined, value: number, whole: Range): Range | undefined {
  return zoom && value >= zoom.from && value <= zoom.to ? zoom : centred(zoom, value, whole);
}
