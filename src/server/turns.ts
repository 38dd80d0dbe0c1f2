export interface TurnLimits {
  /** How much work one turn of the event loop takes on. */
  turnMs: number;
  /** Beyond this many, work is done at once, which holds back whoever sends it. */
  maxWaiting: number;
}

/**
 * Runs work in order: at once, or in a later turn of the event loop if this one has had its share.
 * Node reads every connection that is ready in one turn, so in a flood each turn would be longer than
 * the last, and timers, finished pictures and health checks would wait for it.
 */
export function inTurns({ turnMs, maxWaiting }: TurnLimits): (work: () => void) => void {
  const waiting: (() => void)[] = [];
  let turnEnd: number | undefined;

  function hasTime(): boolean {
    if (turnEnd === undefined) {
      turnEnd = performance.now() + turnMs;
      setImmediate(nextTurn);
    }
    return performance.now() < turnEnd;
  }

  function nextTurn(): void {
    turnEnd = undefined;
    while (waiting.length > 0 && hasTime()) waiting.shift()?.();
  }

  return (work) => {
    waiting.push(work);
    if (hasTime() || waiting.length > maxWaiting) waiting.shift()?.();
  };
}
