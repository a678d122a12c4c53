import { createStore } from "zustand";
import type { Clock } from "../clock.ts";

const MOST_STEPS = 100;
/** Changes to the same thing that follow within this time belong to one turn. */
const TURN_MS = 700;

/** The states that undo and redo go to. One turn of a knob is one step, however many values it passed through. */
export class History<State> {
  readonly store = createStore<{ past: readonly State[]; future: readonly State[] }>(() => ({ past: [], future: [] }));
  private turn: { readonly of: string; readonly atMs: number } | undefined;

  constructor(private readonly clock: Clock) {}

  /** Notes the state that is being left. `turning` names what changes, if more such changes may follow. */
  note(left: State, turning?: string): void {
    const atMs = this.clock.nowMs();
    const continues = this.turn !== undefined && this.turn.of === turning && atMs - this.turn.atMs < TURN_MS;
    this.turn = turning === undefined ? undefined : { of: turning, atMs };
    if (!continues) this.store.setState(({ past }) => ({ past: [...past, left].slice(-MOST_STEPS), future: [] }));
  }

  /** The state that lies some steps ahead, or back if they are negative. */
  at(steps: number, present: State): State | undefined {
    const { past, future } = this.store.getState();
    return [...past, present, ...future][past.length + steps];
  }

  move(steps: number, present: State): void {
    const { past, future } = this.store.getState();
    const [all, at] = [[...past, present, ...future], past.length + steps];
    this.turn = undefined;
    this.store.setState({ past: all.slice(0, at), future: all.slice(at + 1) });
  }

  forget(which: (state: State) => boolean = () => true): void {
    const others = (states: readonly State[]) => states.filter((state) => !which(state));
    this.turn = undefined;
    this.store.setState(({ past, future }) => ({ past: others(past), future: others(future) }));
  }
}
