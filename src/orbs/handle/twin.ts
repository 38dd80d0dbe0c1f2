// The entry of a lazy chunk: the background of a target's clone, which follows the original's.
import { ID_ATTRIBUTE, layersIn } from '../host/layer.js';
import type { OrbsOptions } from '../options.js';
import type { Orbs } from './orbs.js';

export interface Original {
  orbs: Orbs;
  /** Its options, as they were given. */
  given(): OrbsOptions;
  /** Aborts when it is destroyed. */
  signal: AbortSignal;
  /** Starts another background. */
  create(target: HTMLElement, options: OrbsOptions): Orbs;
}

/** @param copy The lifeless layer that the clone came with. */
export function startTwin(copy: Element, { orbs, given, signal, create }: Original): void {
  const target = copy.parentElement;
  if (!target?.isConnected || signal.aborted) return;
  // The CSS properties are the original's to write.
  const options = (): OrbsOptions => ({ ...given(), cssTarget: undefined });
  const twin = create(target, options());
  // Clones of the clone then belong to the original, and outlast this twin.
  layersIn(target)[0]?.setAttribute(ID_ATTRIBUTE, copy.getAttribute(ID_ATTRIBUTE) ?? '');

  function follow(): void {
    // Options that are gone must be named, or the twin would keep them.
    const unset = Object.keys(twin.options).map((name) => [name, undefined]);
    twin.update({ ...Object.fromEntries(unset), ...options() });
    if (orbs.paused) twin.pause();
    else twin.play();
  }

  function end(): void {
    removals.disconnect();
    orbs.removeEventListener('change', follow);
    signal.removeEventListener('abort', end);
    twin.destroy();
  }

  // An element that leaves the page loses its size.
  const removals = new ResizeObserver(() => {
    if (target.isConnected) return;
    end();
    // Should the clone come back, this starts it again.
    target.append(copy);
  });
  removals.observe(target);
  orbs.addEventListener('change', follow);
  signal.addEventListener('abort', end);
  if (orbs.paused) twin.pause();
  twin.seek(orbs.time);
}
