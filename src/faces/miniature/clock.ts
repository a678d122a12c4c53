// The one clock of all the miniatures. It runs only while something on screen follows it.

/** Twenty frames a second are enough for such slow motion, and spare a computer without a GPU. */
const FRAME_MS = 46;
/** A hidden page gets no frames, and goes on from where it was. */
const LONGEST_STEP_MS = 200;

const followers = new Set<() => void>();
let request = 0;
let lastMs = 0;
let elapsedS = 0;

function tick(nowMs: number): void {
  request = requestAnimationFrame(tick);
  if (nowMs - lastMs < FRAME_MS) return;
  elapsedS += Math.min(nowMs - lastMs, LONGEST_STEP_MS) / 1000;
  lastMs = nowMs;
  for (const follower of followers) follower();
}

/** Every miniature is at its best at 0, which is the picture that stays when motion is reduced. */
export const clockS = (): number => elapsedS;

export function followClock(follower: () => void): () => void {
  if (followers.size === 0) request = requestAnimationFrame(tick);
  followers.add(follower);
  return () => {
    followers.delete(follower);
    if (followers.size === 0) cancelAnimationFrame(request);
  };
}
