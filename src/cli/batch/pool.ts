import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { type Draw, drawer, type JobKind, type JobOptions, type Outcome } from './job.js';

/** Draws one picture at a time. */
export interface Lane {
  draw: Draw;
  close(): void;
}

/** Beside this file once it is built. */
const WORKER = 'cli-worker.js';

/** Starting a process takes as long as drawing about this many pictures. */
const JOBS_PER_PROCESS = 16;

/** A process, not a thread: threads would all queue for libuv's four, whatever the cores. */
function processLane(kind: JobKind, shared: JobOptions): Lane {
  let child: ChildProcess | undefined;
  let settle: (outcome: Outcome) => void = () => {};

  function start(): ChildProcess {
    const started = fork(new URL(WORKER, import.meta.url), {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    // A crash costs one row; the next gets a new process.
    function fail(reason: unknown): void {
      if (child !== started) return;
      child = undefined;
      settle({ problem: `the process that drew it stopped (${reason})` });
    }
    started.on('message', (outcome) => settle(outcome as Outcome));
    started.on('error', fail);
    started.on('exit', (code, signal) => fail(signal ?? `exit code ${code}`));
    started.send({ kind, shared });
    return started;
  }

  return {
    draw: (options) =>
      new Promise((resolve) => {
        settle = resolve;
        child ??= start();
        child.send(options);
      }),
    close: () => child?.kill(),
  };
}

/** One lane for each core that this many pictures can keep busy. */
export function openLanes(kind: JobKind, shared: JobOptions, jobs: number): Lane[] {
  const count = Math.min(availableParallelism(), Math.ceil(jobs / JOBS_PER_PROCESS));
  if (count <= 1) return [{ draw: drawer(kind, shared), close: () => {} }];
  return Array.from({ length: count }, () => processLane(kind, shared));
}
