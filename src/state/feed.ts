/** A value that changes too often for React state. Scopes and lamps subscribe to it outside render. */
export interface Feed<Value> {
  /** Calls `listener` at once if there is a value already, and then with each new one. Returns how to stop. */
  subscribe(listener: (value: Value) => void): () => void;
}

/** Things that happen. Unlike a `Source`, it tells a new listener nothing of the past. */
export class Events<Value> {
  private readonly listeners = new Set<(value: Value) => void>();

  emit(value: Value): void {
    for (const listener of [...this.listeners]) listener(value);
  }

  subscribe(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

export class Source<Value> implements Feed<Value> {
  private readonly listeners = new Set<(value: Value) => void>();
  private held: { value: Value } | undefined;

  get latest(): Value | undefined {
    return this.held?.value;
  }

  emit(value: Value): void {
    this.held = { value };
    for (const listener of this.listeners) listener(value);
  }

  clear(): void {
    this.held = undefined;
  }

  subscribe(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    if (this.held) listener(this.held.value);
    return () => this.listeners.delete(listener);
  }
}

/** The part of a feed that `pick` chooses, passed on only when it changes. */
export function select<Whole, Part>(feed: Feed<Whole>, pick: (whole: Whole) => Part): Feed<Part> {
  return {
    subscribe(listener) {
      let last: { part: Part } | undefined;
      return feed.subscribe((whole) => {
        const part = pick(whole);
        if (last && Object.is(last.part, part)) return;
        last = { part };
        listener(part);
      });
    },
  };
}

/** One way to stop several subscriptions. */
export const allOf =
  (...stops: readonly (() => void)[]) =>
  (): void => {
    for (const stop of stops) stop();
  };
