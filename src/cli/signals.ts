import { constants } from 'node:os';

/** A shell reports a death by signal as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;

let stop: (() => void) | undefined;
let isStopping = false;

/** Has the first signal call this, in place of ending the process. */
export function onStop(action: () => void): void {
  stop = action;
}

/** With a handler, a signal also waits for the file that is being written. */
export function handleSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (!stop) process.exit(SIGNAL_EXIT_BASE + constants.signals[signal]);
      // npm passes on a Ctrl-C that the terminal has sent already, so a second signal means nothing.
      if (!isStopping) stop();
      isStopping = true;
    });
  }
}
