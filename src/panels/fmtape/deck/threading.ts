// Where the tape lies on the deck, in the units of its drawing.

import { REEL_MM } from "../../../engine/instruments/fmtape/tape.ts";

export const PLATE = { width: 680, height: 392 };
export const FLANGE = 150;
export const REELS = [
  { x: 176, y: 162 },
  { x: 504, y: 162 },
] as const;
export const GUIDES = [
  { x: 128, y: 342 },
  { x: 552, y: 342 },
] as const;
export const GUIDE = 15;
export const TAPE_Y = GUIDES[0].y + GUIDE;

/** A unit of the drawing is a millimetre, and the tape is 55 µm thick. */
export const HUB = 50;
const THICKNESS_MM = 0.055;

/** The radii of the two packs of tape. */
export const packsAt = (placeMm: number): number[] =>
  [REEL_MM - placeMm, placeMm].map((mm) => Math.sqrt(HUB ** 2 + (mm * THICKNESS_MM) / Math.PI));

/** The ends of the tangent that runs down the outer side of a pack and its guide. */
function span(side: number, radius: number): [onPack: string, onGuide: string] {
  const [reel, guide] = [REELS[side], GUIDES[side]];
  const [dx, dy] = [guide.x - reel.x, guide.y - reel.y];
  const angle = Math.atan2(dy, dx) + (side ? -1 : 1) * Math.acos((radius - GUIDE) / Math.hypot(dx, dy));
  const on = ({ x, y }: { x: number; y: number }, r: number) =>
    `${(x + r * Math.cos(angle)).toFixed(1)} ${(y + r * Math.sin(angle)).toFixed(1)}`;
  return [on(reel, radius), on(guide, GUIDE)];
}

export function tapePath([supply, takeUp]: readonly number[]): string {
  const [left, right] = [span(0, supply), span(1, takeUp)];
  const round = `A${GUIDE} ${GUIDE} 0 0 0`;
  return `M${left[0]}L${left[1]}${round} ${GUIDES[0].x} ${TAPE_Y}H${GUIDES[1].x}${round} ${right[1]}L${right[0]}`;
}
