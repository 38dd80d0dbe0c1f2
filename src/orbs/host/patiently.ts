const MAX_RUNS_IN_A_ROW = 8;
const PAUSE_MS = 250;

/**
 * For a repair that answers a mutation. A host's observer that undoes each one would freeze the
 * page, so after a few in one task the next one waits.
 */
export function patiently(repair: () => void, signal: AbortSignal): () => void {
  let runs = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function endPause(): void {
    const isOwed = runs > MAX_RUNS_IN_A_ROW;
    runs = 0;
    if (isOwed) run();
  }

  function run(): void {
    runs++;
    clearTimeout(timer);
    const mustWait = runs > MAX_RUNS_IN_A_ROW;
    timer = setTimeout(endPause, mustWait ? PAUSE_MS : 0);
    if (!mustWait) repair();
  }

  signal.addEventListener('abort', () => clearTimeout(timer));
  return run;
}
