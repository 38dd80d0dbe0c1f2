import { unavailable } from './refusal.js';

export interface QueueLimits {
  atOnce: number;
  maxWaiting: number;
  /** For waiting and working together. */
  deadlineMs: number;
  /** Work that has waited for this long is refused, as it would hardly end in time. */
  maxWaitMs?: number;
}

/** The signal aborts once nobody waits for the work any more. */
export type Queue = <Result>(work: (late: AbortSignal) => Promise<Result>) => Promise<Result>;

/**
 * Runs work a few at a time, in order. It refuses work when it is full, and gives up on work that
 * is late. Work that has begun cannot be stopped, so it keeps its place until it ends.
 */
export function createQueue(limits: QueueLimits): Queue {
  const { atOnce, maxWaiting, deadlineMs, maxWaitMs } = limits;
  const waiting = new Set<() => void>();
  let running = 0;

  function startNext(): void {
    const [start] = waiting;
    if (!start || running >= atOnce) return;
    waiting.delete(start);
    start();
  }

  return (work) =>
    new Promise((resolve, reject) => {
      if (running >= atOnce && waiting.size >= maxWaiting) throw unavailable('too busy; try again');
      const lateness = new AbortController();
      function giveUp(): void {
        clearTimeout(timer);
        waiting.delete(start);
        lateness.abort();
        reject(unavailable('that took too long; try again'));
      }
      const timer = setTimeout(giveUp, deadlineMs);
      const patience = maxWaitMs === undefined ? undefined : setTimeout(giveUp, maxWaitMs);

      async function start(): Promise<void> {
        clearTimeout(patience);
        running++;
        try {
          resolve(await work(lateness.signal));
        } catch (error) {
          reject(error);
        }
        clearTimeout(timer);
        running--;
        startNext();
      }
      waiting.add(start);
      startNext();
    });
}
