// Large pictures and posters are drawn in a helper process, which starts when one is asked for and ends when
// none is. Backgrounds are painted in JavaScript, for up to seconds, which would hold up every
// request; a picture that is late can be stopped there; and glibc keeps a large buffer for each
// thread that ever used one, unless it is told otherwise before a process starts.
import { type ChildProcess, fork } from 'node:child_process';
import type { AvatarSpec } from '../avatar/types.js';
import type { FormatOptions, ImageFormat } from '../node/formats.js';
import type { RenderCardOptions } from '../node/render-card.js';
import type { RenderOrbsOptions } from '../node/render-orbs.js';
import { packageHooks } from './helper-flags.js';
import { LIMITS } from './limits.js';
import type { Edits } from './photos/edit.js';
import { createQueue } from './queue.js';
import { unavailable } from './refusal.js';

export type HelperJob =
  | { kind: 'background'; options: RenderOrbsOptions }
  | { kind: 'card'; options: RenderCardOptions }
  | { kind: 'avatar'; spec: AvatarSpec; options: FormatOptions }
  | { kind: 'photo'; webp: Uint8Array; edits: Edits; format: ImageFormat };

export type DrawLarge = (job: HelperJob) => Promise<Uint8Array>;

export type HelperAnswer = ({ bytes: Uint8Array } | { error: Error }) & { residentBytes?: number };

/** Beside this file once it is built. */
const SCRIPT = 'helper-process.js';

const IDLE_MS = 30_000;

const QUEUE = {
  atOnce: 1,
  maxWaiting: 32,
  deadlineMs: LIMITS.renderMs,
  // A late picture ends its helper. In a flood each would start too late, and end the next one.
  maxWaitMs: LIMITS.renderMs - 3000,
};

/**
 * A helper that keeps more than this after a picture is replaced, lest the next one add to it. It is
 * above what usual pictures leave, because starting a process holds up the service's event loop.
 */
const MAX_RESTING_BYTES = 140_000_000;

/** Buffers from this size on go straight back to the system. */
const MALLOC_MMAP_THRESHOLD_ = '262144';

function start(): ChildProcess {
  const hooks = packageHooks(process.env.NODE_OPTIONS ?? '', process.execArgv);
  const child = fork(new URL(SCRIPT, import.meta.url), {
    // It needs none of the service's secrets.
    env: { MALLOC_MMAP_THRESHOLD_, SystemRoot: process.env.SystemRoot },
    execArgv: [...hooks, '--expose-gc', '--max-semi-space-size=1'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // The queue's timer keeps the host alive while there is work.
  child.unref();
  child.channel?.unref();
  return child;
}

/** Gives the function that draws a job, one at a time. */
export function createHelper(): DrawLarge {
  const queue = createQueue(QUEUE);
  let child: ChildProcess | undefined;
  let idleTimer: NodeJS.Timeout | undefined;
  let settle: (answer: HelperAnswer) => void = () => {};

  function stop(): void {
    child?.kill('SIGKILL');
    child = undefined;
  }

  function connect(): ChildProcess {
    const started = start();
    function fail(cause: unknown): void {
      if (child !== started) return;
      stop();
      settle({ error: unavailable('the picture could not be drawn; try again', cause) });
    }
    started.on('message', (answer) => child === started && settle(answer as HelperAnswer));
    started.on('error', fail);
    started.on('exit', (code, signal) => fail(new Error(`The helper stopped: ${signal ?? code}`)));
    return started;
  }

  async function draw(job: HelperJob, late: AbortSignal): Promise<Uint8Array> {
    clearTimeout(idleTimer);
    const answer = await new Promise<HelperAnswer>((resolve) => {
      settle = resolve;
      late.addEventListener('abort', () => {
        stop();
        resolve({ error: late.reason });
      });
      child ??= connect();
      child.send(job);
    });
    if ((answer.residentBytes ?? 0) > MAX_RESTING_BYTES) stop();
    idleTimer = setTimeout(stop, IDLE_MS).unref();
    if ('error' in answer) throw answer.error;
    return answer.bytes;
  }

  return (job) => queue((late) => draw(job, late));
}
