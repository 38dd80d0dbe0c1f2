export interface TurnLimits {
  /** How much work one turn of the event loop takes on. */
  turnMs: number;
  /** Beyond this many, work is done at once, which holds back whoever sends it. */
  maxWaiting: number;
}

export interface Turns {
  run(work: () => void): void;
  /** For work that was let in earlier: it waits only for new connections. */
  resume(work: () => void): void;
  /** Keeps the next turn free of work. Node accepts one connection in a turn, and more may be waiting. */
  giveWay(): void;
}

/** Work gets a turn at least this often, however many connections come. */
const MOST_GIVEN_MS = 80;

/**
 * Runs work in order: at once, or in a later turn of the event loop if this one has had its share.
 * Node reads every connection that is ready in one turn, so in a flood each turn would be longer than
 * the last, and timers, finished pictures and health checks would wait for it.
 */
export function inTurns({ turnMs, maxWaiting }: TurnLimits): Turns {
  const waiting: (() => void)[] = [];
  const resumed: (() => void)[] = [];
  let turnEnd: number | undefined;
  let givesWay = false;
  let workedAt = 0;

  function startTurn(ms: number): void {
    if (turnEnd === undefined) setImmediate(nextTurn);
    turnEnd = performance.now() + ms;
  }

  function hasTime(): boolean {
    if (turnEnd === undefined) startTurn(turnMs);
    return performance.now() < (turnEnd as number);
  }

  function nextTurn(): void {
    const isFree = givesWay && performance.now() - workedAt < MOST_GIVEN_MS;
    turnEnd = undefined;
    givesWay = false;
    if (isFree) {
      startTurn(0);
      return;
    }
    for (const work of resumed.splice(0)) work();
    while (waiting.length > 0 && hasTime()) waiting.shift()?.();
    workedAt = performance.now();
  }

  return {
    run(work) {
      waiting.push(work);
      if (hasTime() || waiting.length > maxWaiting) waiting.shift()?.();
    },
    resume(work) {
      if (givesWay || resumed.length > 0) resumed.push(work);
      else work();
    },
    giveWay() {
      givesWay = true;
      startTurn(0);
    },
  };
}

/** A process has one event loop, so requests and the drawing that they start share these. */
export const turns = inTurns({ turnMs: 5, maxWaiting: 4096 });
