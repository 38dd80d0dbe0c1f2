import { median } from './measure.js';

export type Task = () => unknown;

const ROUNDS = 7;

export const round = (value: number): number => Number(value.toPrecision(3));

/**
 * The mean milliseconds of each side's tasks, run one at a time: the median of several rounds.
 * Sides take turns, so that a busy moment on the machine does not fall on one alone.
 */
export async function race(...sides: Task[][]): Promise<number[]> {
  const costs = sides.map((): number[] => []);
  // The first round warms up.
  for (let turn = 0; turn <= ROUNDS; turn++) {
    for (const [index, tasks] of sides.entries()) {
      const start = performance.now();
      for (const task of tasks) {
        const result = task();
        if (result instanceof Promise) await result;
      }
      if (turn > 0) costs[index]?.push((performance.now() - start) / tasks.length);
    }
  }
  return costs.map(median);
}
