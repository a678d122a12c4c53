import { useLayoutEffect } from "react";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import type { Magnified } from "../../../engine/instruments/fmtape/magnifier.ts";
import { usePlaying } from "../../../faces/hooks.ts";
import { Alternative } from "../../../scopes/Alternative.tsx";
import { themeOf } from "../../../scopes/theme.ts";
import { useCanvas } from "../../../scopes/use-canvas.ts";
import { animate, halt, prefersReducedMotion } from "../../../state/clock.ts";
import { useText } from "../../../text/catalogue.ts";
import { useRig } from "../rig.ts";
import { words } from "../text/index.ts";
import { drawLens } from "./lens.ts";
import { useReading } from "./reading.ts";

/** A finished count stays this long before another piece of tape is taken. */
const LINGER_S = 1;
/** After a knob or key, the picture is live until the change has reached the reading head. */
const SETTLE_S = 0.3;
const LIVE_EVERY_S = 0.1;
/** Intervals between spikes vary, so they are swept in the time that the paper's three gates take. */
const TRAIN_SWEEP_S = 0.0075;
/** The places at which the head is drawn: about every second pixel. */
const PLACES = 240;

const stateOf = (frame: TapeFrame) =>
  [frame.motion, frame.underhead, frame.magnified.words.length, frame.share === 1].join();

/** Takes a few gates of tape and goes through them in slow motion, then takes the next that pass. */
export function Magnifier() {
  const rig = useRig();
  const t = useText(words);
  const playing = usePlaying();
  const [canvas, surface] = useCanvas(true);

  useLayoutEffect(() => {
    if (!surface) return;
    const font = themeOf(surface.canvas)("var(--font-legend, sans-serif)");
    let shot: Magnified | undefined;
    let drawn: { shot: Magnified; at: number } | undefined;
    let level: TapeFrame["level"];
    let [state, sweptS, settleS] = ["", 0, 0];
    const move = (elapsedS: number) => {
      const frame = rig.frames.latest;
      if (!frame) return false;
      const sweeps = playing && frame.share === 1 && frame.underhead !== "nothing";
      // The level is a new object whenever a setting or another signal has reached the instrument.
      if (state !== stateOf(frame) || level !== frame.level) settleS = SETTLE_S;
      [state, level] = [stateOf(frame), frame.level];
      const { settings } = rig;
      const sweepS = settings.slow * (settings.kind === 3 ? TRAIN_SWEEP_S : (shot?.lengthS ?? 0));
      settleS -= elapsedS;
      sweptS += elapsedS;
      const live = settleS > -LIVE_EVERY_S;
      if (!shot || !sweeps || sweptS > (live ? LIVE_EVERY_S : sweepS + LINGER_S)) [shot, sweptS] = [frame.magnified, 0];
      const still = !sweeps || prefersReducedMotion();
      const at = still ? 1 : live ? 0 : Math.min(1, Math.round((sweptS / sweepS) * PLACES) / PLACES || 0);
      if (shot !== drawn?.shot || at !== drawn.at) {
        drawLens(surface, shot, settings, at, still ? 0 : sweepS / shot.lengthS, font);
      }
      drawn = { shot, at };
      return sweeps;
    };
    const stop = rig.frames.subscribe(() => animate(move));
    move(0);
    return () => {
      stop();
      halt(move);
    };
  }, [rig, surface, playing]);

  return (
    <div className="scope scope-case fm-magnifier" data-control="magnifier">
      <div className="fm-lens">
        <canvas className="scope-layer" ref={canvas} />
      </div>
      <Alternative label={t("lens.label")} reading={useReading()} />
    </div>
  );
}
