import type { Theme } from 'orbfield';

/** What every editor shares. A value that is missing is at its default. */
export interface SharedState {
  seed: string;
  hue?: number;
  colors?: readonly string[];
  theme?: Theme;
}

const MAX_UNDO_STEPS = 200;

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * The studio's state, with undo. The `view` is what is in the link but is no edit, such as the
 * open tab; undo leaves it alone.
 */
export class Store<State extends SharedState = SharedState> {
  #state: State;
  #view: Record<string, unknown>;
  readonly #past: State[] = [];
  #future: State[] = [];
  #gesture: unknown;
  readonly #listeners: (() => void)[] = [];

  constructor(state: State, view: Record<string, unknown> = {}) {
    this.#state = state;
    this.#view = view;
  }

  get state(): State {
    return this.#state;
  }

  get view(): Readonly<Record<string, unknown>> {
    return this.#view;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Calls the listener now, and after every change. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  /** Calls the listener now, and whenever what `select` gives has changed. */
  watchValue<Value>(select: (state: State) => Value, listener: (value: Value) => void): void {
    let seen: [Value] | undefined;
    this.watch(() => {
      const value = select(this.#state);
      if (seen && isSame(seen[0], value)) return;
      seen = [value];
      listener(value);
    });
  }

  /** @param gesture Changes in a row with the same gesture, such as one drag, undo as one. */
  set(changes: Partial<State>, gesture?: unknown): void {
    const names = Object.keys(changes) as (keyof State)[];
    if (names.every((name) => isSame(changes[name], this.#state[name]))) return;
    if (gesture === undefined || gesture !== this.#gesture) this.#past.push(this.#state);
    if (this.#past.length > MAX_UNDO_STEPS) this.#past.shift();
    this.#gesture = gesture;
    this.#future = [];
    this.#state = { ...this.#state, ...changes };
    this.#notify();
  }

  setView(changes: Record<string, unknown>): void {
    if (Object.entries(changes).every(([name, value]) => value === this.#view[name])) return;
    this.#view = { ...this.#view, ...changes };
    this.#notify();
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  #step(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#state = state;
    this.#gesture = undefined;
    this.#notify();
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
