import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packageHooks } from './helper-flags.js';
import { createQueue } from './queue.js';
import { inTurns } from './turns.js';

function fakeClock(options) {
  vi.useFakeTimers(options);
  onTestFinished(() => vi.useRealTimers());
}

test('a turn takes its share of the work, and later turns take the rest in order', async () => {
  fakeClock({ toFake: ['performance'] });
  const { run: inTurn } = inTurns({ turnMs: 5, maxWaiting: 100 });
  const done = [];
  for (const job of 'abcde') inTurn(() => done.push(job) && vi.advanceTimersByTime(3));
  for (const expected of ['ab', 'abcd', 'abcde']) {
    expect(done.join('')).toBe(expected);
    await nextTurn();
  }
});

test('work gives way while connections arrive, but not for ever', async () => {
  fakeClock({ toFake: ['performance'] });
  const { run, resume, giveWay } = inTurns({ turnMs: 5, maxWaiting: 100 });
  const work = vi.fn();
  giveWay();
  run(work);
  resume(work);
  await nextTurn();
  expect(work).not.toHaveBeenCalled();
  giveWay();
  vi.advanceTimersByTime(100);
  await nextTurn();
  expect(work).toHaveBeenCalledTimes(2);
});

test('work that has waited too long never starts, and work that has started goes on', async () => {
  fakeClock();
  const queue = createQueue({ atOnce: 1, maxWaiting: 9, deadlineMs: 10, maxWaitMs: 7 });
  const work = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 4, 'done')));
  const results = Promise.all([1, 2, 3].map(() => queue(work).catch(({ status }) => status)));
  await vi.advanceTimersByTimeAsync(20);
  expect(await results).toEqual(['done', 'done', 503]);
  expect(work).toHaveBeenCalledTimes(2);
});

test("the helper gets Plug'n'Play's hooks, and no debugger or agent", () => {
  const options = String.raw`--inspect=9229 --require "C:\\my site\\.pnp.cjs" -r agent --title=a`;
  expect(packageHooks(options, ['--inspect-brk', '--loader=file:///a/.pnp.loader.mjs'])).toEqual([
    '--require',
    'C:\\my site\\.pnp.cjs',
    '--loader',
    'file:///a/.pnp.loader.mjs',
  ]);
});
