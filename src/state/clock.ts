/** Moves something on by the seconds since the last frame, and says whether it needs another frame. */
export type Motion = (elapsedS: number) => boolean;

const moving = new Map<Motion, number>();
let scheduled = false;

/** On a slow computer, motion drops to 30 and then 20 steps a second while a knob is held, so the knob keeps up. */
const PERIODS_MS = [0, 28, 45];
const LATE_MS = 24;
const pace = { hands: 0, level: 0, lateShare: 0, frameMs: 0 };

function adaptPace(nowMs: number): void {
  const late = nowMs - pace.frameMs > LATE_MS;
  pace.frameMs = nowMs;
  if (pace.hands === 0) return;
  pace.lateShare += 0.15 * (Number(late) - pace.lateShare);
  if (pace.lateShare > 0.25 && pace.level < PERIODS_MS.length - 1)
    Object.assign(pace, { level: pace.level + 1, lateShare: 0 });
}

/** Slowed motions take turns, so that no one frame has the work of them all. */
function dueAt(nowMs: number): [Motion, number][] {
  if (pace.level === 0) return [...moving];
  return [...moving]
    .filter(([, lastMs]) => nowMs - lastMs >= PERIODS_MS[pace.level])
    .sort((a, b) => a[1] - b[1])
    .slice(0, Math.ceil(moving.size / (pace.level + 1)));
}

/** Says that a hand is on a control. Returns how to say that it has let go. */
export function giveWay(): () => void {
  pace.hands++;
  return () => {
    if (--pace.hands === 0) Object.assign(pace, { level: 0, lateShare: 0 });
  };
}

export const isHandOn = (): boolean => pace.hands > 0;

function tick(nowMs: number): void {
  scheduled = false;
  adaptPace(nowMs);
  for (const [motion, lastMs] of dueAt(nowMs)) {
    if (!moving.has(motion)) continue;
    moving.set(motion, nowMs);
    if (!motion(Math.max(0, nowMs - lastMs) / 1000)) moving.delete(motion);
  }
  schedule();
}

function schedule(): void {
  if (scheduled || moving.size === 0) return;
  scheduled = true;
  requestAnimationFrame(tick);
}

/** The page's one clock. It runs `motion` on each animation frame until that returns false, and rests when idle. */
export function animate(motion: Motion): void {
  if (!moving.has(motion)) moving.set(motion, performance.now());
  schedule();
}

export function halt(motion: Motion): void {
  moving.delete(motion);
}

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.("(prefers-reduced-motion: reduce)").matches ?? false;
