/** Moves something on by the seconds since the last frame, and says whether it needs another frame. */
export type Motion = (elapsedS: number) => boolean;

/** After a longer wait, as in a hidden tab, a tape or a serial line goes on from where it was. */
export const LONGEST_FRAME_S = 0.5;

/** Where a clock gets its time. */
export interface Time {
  nowMs(): number;
  requestFrame(tick: (nowMs: number) => void): void;
  /** Returns how to call it off. */
  after(ms: number, run: () => void): () => void;
}

export interface Clock extends Pick<Time, "nowMs" | "after"> {
  /** Runs `motion` on each animation frame until that returns false. The clock rests when idle. */
  animate(motion: Motion): void;
  halt(motion: Motion): void;
  /** Says that a hand is on a control. Returns how to say that it has let go. */
  giveWay(): () => void;
  isHandOn(): boolean;
}

/** On a slow computer, motion drops to 30 and then 20 steps a second while a knob is held, so the knob keeps up. */
const PERIODS_MS = [0, 28, 45];
const LATE_MS = 24;

export function createClock(time: Time): Clock {
  const moving = new Map<Motion, number>();
  const pace = { hands: 0, level: 0, lateShare: 0, frameMs: 0 };
  let scheduled = false;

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
    time.requestFrame(tick);
  }

  return {
    nowMs: time.nowMs,
    after: time.after,
    animate(motion) {
      if (!moving.has(motion)) moving.set(motion, time.nowMs());
      schedule();
    },
    halt: (motion) => void moving.delete(motion),
    giveWay() {
      pace.hands++;
      return () => {
        if (--pace.hands === 0) Object.assign(pace, { level: 0, lateShare: 0 });
      };
    },
    isHandOn: () => pace.hands > 0,
  };
}

/** The screen's one clock. Scopes and knobs use it directly; the workbench is given it, or a test's own. */
export const screenClock = createClock({
  nowMs: () => performance.now(),
  requestFrame: (tick) => requestAnimationFrame(tick),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
});

export const { animate, halt, giveWay } = screenClock;

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.("(prefers-reduced-motion: reduce)").matches ?? false;
