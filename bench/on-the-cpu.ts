import type { LookOptions } from '../src/index.js';
import type { Arena } from './arena.js';
import { median } from './measure.js';
import { round } from './race.js';

const built = new URL('../dist/node/index.js', import.meta.url).href;
const { renderOrbs }: typeof import('../src/node/index.js') = await import(built);

const ROUNDS = 5;

/** The medians of a first still in a new page, and of a Full HD PNG under Node. */
export async function cpuCosts(
  arena: Arena,
  options: Pick<LookOptions, 'look' | 'finish'>,
): Promise<Record<string, number>> {
  const stills: number[] = [];
  const pngs: number[] = [];
  for (let turn = 0; turn < ROUNDS; turn++) {
    const page = await arena.open('orbfield', options);
    stills.push(await page.evaluate(() => window.contender.firstStillMs as number));
    await page.close();
    const start = performance.now();
    await renderOrbs({ ...options, seed: turn, background: 'gradient' });
    pngs.push(performance.now() - start);
  }
  return { 'first still ms': round(median(stills)), '1080p PNG ms': round(median(pngs)) };
}
