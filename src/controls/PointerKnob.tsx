import { memo, useId } from "react";

const BAR = "M-4-52Q0-55 4-52C9-38 15-8 16 16L15 41Q14.5 46 9 47Q0 48.5-9 47Q-14.5 46-15 41L-16 16C-15-8-9-38-4-52Z";
const RIDGE =
  "M-2.5-50Q0-52 2.5-50C6-36 10-8 11 16L10.5 39Q10 42 7 42.5Q0 44-7 42.5Q-10 42-10.5 39L-11 16C-10-8-6-36-2.5-50Z";
const LINE = "M0-50L0-8";
/** Nested outlines make a soft shadow without a filter. */
const PENUMBRA = [15, 12, 9, 6, 3, 0];

/**
 * The moulded bar of a rotary switch. Its highlights and shadow are shifted copies, which stay put as it turns. The
 * points themselves are turned: the browser would sort every transform on the panel into layers again on each frame.
 */
export const PointerKnob = memo(function PointerKnob({ angleDeg }: { angleDeg: number }) {
  const id = useId();
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((angleDeg * Math.PI) / 180));
  const turned = (outline: string, right = 0, down = 0) =>
    outline.replace(
      /(-?[\d.]+)(?: |(?=-))(-?[\d.]+)/g,
      (_, x, y) => ` ${(x * cos - y * sin + right).toFixed(2)} ${(x * sin + y * cos + down).toFixed(2)}`,
    );
  return (
    <svg viewBox="-50 -50 100 100" aria-hidden="true">
      <linearGradient id={id} gradientUnits="userSpaceOnUse" x1="-32" y1="-38" x2="30" y2="36">
        <stop stopColor="#fff" stopOpacity="0.42" />
        <stop offset="0.42" stopColor="#fff" stopOpacity="0.15" />
        <stop offset="1" stopColor="#fff" stopOpacity="0.02" />
      </linearGradient>
      <g stroke="#000" strokeOpacity="0.06" fillOpacity="0.13" strokeLinejoin="round">
        {PENUMBRA.map((width) => (
          <path key={width} d={turned(BAR, 4, 5.5)} strokeWidth={width} />
        ))}
      </g>
      <path d={turned(BAR, -0.9, -1.1)} fill="#8d9194" />
      <path d={turned(BAR, 0.8, 1)} />
      <path d={turned(BAR)} fill="var(--knob-body)" />
      <path d={turned(RIDGE, -1.6, -2)} fill="#fff" fillOpacity="0.36" />
      <path d={turned(RIDGE, 1.8, 2.2)} fillOpacity="0.6" />
      <path d={turned(RIDGE)} fill="var(--knob-body)" />
      <path d={turned(RIDGE)} fill={`url(#${id})`} />
      <path d={turned(LINE)} stroke="var(--knob-line)" strokeWidth="4.4" strokeLinecap="round" />
    </svg>
  );
});
