import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { useBox } from "../scopes/use-box.ts";
import { variables } from "./control.ts";
import { BayContext, type Cord, type Held, jackAt, neighbour, type Place, placesIn } from "./patch/bay.ts";
import "./theme.css";

export type { Cord, Held };

export interface PatchBayProps {
  readonly label: string;
  readonly className?: string;
  readonly cords: readonly Cord[];
  /** The cord in the hand, and its colour. */
  readonly held: Held | undefined;
  readonly looseColour: string;
  /** The jack at which the keyboard enters. */
  readonly firstJack: string;
  onHold(held: Held | undefined): void;
  /** Whether a cord would be accepted there. It only marks the jacks: `onPlug` decides. */
  fits(held: Held, jack: string): boolean;
  onPlug(held: Held, jack: string): void;
  onPull(input: string): void;
  /** Any layout with `BananaJack`s in it. */
  readonly children: ReactNode;
}

const DRAG_PX = 8;

/**
 * Jacks and the cords between them. A cord is dragged, or taken with one press and plugged in with another. Pressing a
 * lifted plug's own jack again pulls the cord out, as does Delete. Arrows move between jacks, and Escape lets go.
 */
export function PatchBay(props: PatchBayProps) {
  const { cords, held, onHold, fits, onPlug, onPull } = props;
  const bay = useRef<HTMLDivElement>(null);
  const box = useBox(bay);
  const [places, setPlaces] = useState<ReadonlyMap<string, Place>>(new Map());
  const [tabStop, setTabStop] = useState(props.firstJack);
  const [pointed, setPointed] = useState<string>();
  const [hand, setHand] = useState<Place>();
  const drag = useRef<{ jack: string; x: number; y: number; moved: boolean }>(undefined);
  useEffect(() => {
    if (box && bay.current) setPlaces(placesIn(bay.current));
  }, [box]);

  function take(jack: string): void {
    const cord = cords.find(({ to }) => to === jack);
    onHold(cord ? { anchor: cord.from, lifted: jack } : { anchor: jack });
  }
  function put(jack: string | undefined): void {
    if (!held) return;
    onHold(undefined);
    if (jack !== undefined && jack !== held.lifted && jack !== held.anchor) onPlug(held, jack);
    else if (held.lifted && jack !== held.anchor) onPull(held.lifted);
  }
  function onPointerMove({ clientX, clientY, pointerId, target, currentTarget }: PointerEvent): void {
    const start = drag.current;
    if (start && !start.moved && Math.hypot(clientX - start.x, clientY - start.y) > DRAG_PX) {
      start.moved = true;
      currentTarget.setPointerCapture(pointerId);
      if (!held) take(start.jack);
    }
    const corner = currentTarget.getBoundingClientRect();
    if (held) setHand({ x: clientX - corner.left, y: clientY - corner.top });
    else setPointed(jackAt(target));
  }
  function onPointerUp({ clientX, clientY }: PointerEvent): void {
    const start = drag.current;
    drag.current = undefined;
    // With the pointer captured, the click that follows a drag goes to the bay and not to a jack.
    if (!start?.moved) return;
    const jack = jackAt(document.elementFromPoint(clientX, clientY));
    if (jack !== undefined && jack === held?.lifted) onHold(undefined);
    else put(jack);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const jack = jackAt(event.target);
    if (event.key === "Escape") onHold(undefined);
    if (jack === undefined) return;
    if ((event.key === "Delete" || event.key === "Backspace") && cords.some(({ to }) => to === jack)) {
      onHold(undefined);
      onPull(jack);
    }
    const next = neighbour(places, jack, event.key);
    if (next === undefined) return;
    event.preventDefault();
    bay.current?.querySelector<HTMLElement>(`[data-jack="${next}"]`)?.focus();
  }

  const traced = cords.filter(({ from, to }) => from === pointed || to === pointed);
  const hanging = cords.flatMap((cord): Hanging[] => {
    const [a, b] = [places.get(cord.from), places.get(cord.to)];
    const faint = held !== undefined || (traced.length > 0 && !traced.includes(cord));
    return a && b && cord.to !== held?.lifted ? [{ id: cord.to, ends: [a, b], colour: cord.colour, faint }] : [];
  });
  const anchor = held && places.get(held.anchor);
  if (anchor) hanging.push({ id: "", ends: [anchor, hand ?? anchor], colour: props.looseColour });
  const context = useMemo(
    () => ({ cords, held, tabStop, fits: (jack: string) => held !== undefined && fits(held, jack) }),
    [cords, held, tabStop, fits],
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot be the grid that its owner lays out
    <div
      ref={bay}
      role="group"
      aria-label={props.label}
      className={`patch-bay ${props.className ?? ""}`}
      onPointerDown={({ target, button, clientX: x, clientY: y }) => {
        const jack = button === 0 ? jackAt(target) : undefined;
        drag.current = jack === undefined ? undefined : { jack, x, y, moved: false };
      }}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerCancel={() => {
        if (drag.current?.moved) onHold(undefined);
        drag.current = undefined;
      }}
      onPointerLeave={() => setPointed(undefined)}
      onClick={({ target }) => {
        const jack = jackAt(target);
        if (jack === undefined) return;
        setHand(places.get(jack));
        if (held) put(jack);
        else take(jack);
      }}
      onFocus={({ target }) => {
        const jack = jackAt(target);
        if (jack === undefined) return;
        setTabStop(jack);
        setPointed(jack);
        setHand(places.get(jack));
      }}
      onBlur={() => setPointed(undefined)}
      onKeyDown={onKeyDown}
    >
      <BayContext value={context}>{props.children}</BayContext>
      <Cords cords={hanging} />
    </div>
  );
}

interface Hanging {
  readonly id: string;
  readonly ends: readonly [Place, Place];
  readonly colour: string;
  readonly faint?: boolean;
}

/** A cord sags by its length. One whose ends are above each other swings out, clear of the jacks between them. */
function curveOf([a, b]: Hanging["ends"]): string {
  const across = Math.abs(b.x - a.x);
  const sag = 12 + 2.1 * Math.sqrt(Math.hypot(across, b.y - a.y));
  const reach = across < 8 ? -sag : 0.22 * (b.x - a.x);
  return `M${a.x} ${a.y}C${a.x + reach} ${a.y + sag} ${across < 8 ? b.x + reach : b.x - reach} ${b.y + sag} ${b.x} ${b.y}`;
}

/** Rubber cords with stackable plugs, drawn over a bay. */
function Cords({ cords }: { cords: readonly Hanging[] }) {
  const each = (draw: (cord: Hanging) => React.ReactNode) =>
    cords.map((cord) => (
      <g key={cord.id} style={variables({ "--cord": cord.colour })} data-faint={cord.faint}>
        {draw(cord)}
      </g>
    ));
  return (
    <svg className="cords" aria-hidden="true">
      {each(({ ends }) =>
        ["shadow", "edge", "body", "shine"].map((part) => (
          <path key={part} className={`cord-${part}`} d={curveOf(ends)} />
        )),
      )}
      {each(({ ends }) =>
        [0, 1].map((end) => (
          <g key={end} transform={`translate(${ends[end].x} ${ends[end].y})`}>
            <circle className="cord-plug" r="8" />
            <circle className="cord-socket" r="3" />
          </g>
        )),
      )}
    </svg>
  );
}
