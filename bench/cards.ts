// Cards beside Satori with resvg, and the memory of a long run.
import { type CardOptions, type CardStyle, checkCard } from '../src/card/options.js';
import { planCard } from '../src/card/plan.js';
import { nodeHost } from '../src/node/host.js';
import { race, round, type Task } from './race.js';
import { satoriCard } from './satori.js';

const built = '../dist/node/index.js';
const { renderCard }: typeof import('../src/node/index.js') = await import(built);

const KINDS: Record<string, Partial<CardOptions>> = {
  poster: { style: 'poster' },
  'poster, mesh': { style: 'poster', look: 'mesh' },
  'poster, silk': { style: 'poster', look: 'silk' },
  'poster, glow': { style: 'poster', look: 'glow' },
  'poster, curtains': { style: 'poster', look: 'curtains' },
  orbs: { style: 'orbs' },
  shapes: { style: 'shapes' },
};
const STYLES: CardStyle[] = ['orbs', 'shapes', 'poster'];
const CARDS = 20;
const SIZE_SAMPLE = 300;
const MILESTONES = [1000, 2500, 5000, 10_000];
const AT_ONCE = 4;

const cardOf = (index: number, kind: Partial<CardOptions>): CardOptions => ({
  title: `How we cut build times in half, part ${index}`,
  subtitle: 'A story of caches, queues and one very stubborn linker.',
  ...kind,
});

async function speedOf(kind: Partial<CardOptions>): Promise<Record<string, number>> {
  const cards = Array.from({ length: CARDS }, (_, index) => cardOf(index, kind));
  const plans = await Promise.all(cards.map((card) => planCard(nodeHost, checkCard(card))));
  const ours = cards.map((card) => () => renderCard(card));
  const peer = (isTuned: boolean): Task[] => plans.map(({ plan }) => satoriCard(plan, isTuned));
  const [ourMs = 0, plainMs = 0, tunedMs = 0] = await race(ours, peer(false), peer(true));

  let largest = 0;
  for (let index = 0; index < SIZE_SAMPLE; index++) {
    largest = Math.max(largest, (await renderCard(cardOf(index, kind))).length);
  }
  return {
    'Orbfield ms': round(ourMs),
    'Satori ms': round(plainMs),
    ratio: round(plainMs / ourMs),
    'tuned Satori ms': round(tunedMs),
    'tuned ratio': round(tunedMs / ourMs),
    [`largest of ${SIZE_SAMPLE}, kB`]: round(largest / 1000),
  };
}

async function printMemory(): Promise<void> {
  const rows: Record<string, unknown> = {};
  let made = 0;
  async function makeUpTo(count: number): Promise<void> {
    while (made < count) await renderCard(cardOf(made++, { style: STYLES[made % STYLES.length] }));
  }
  for (const count of MILESTONES) {
    await Promise.all(Array.from({ length: AT_ONCE }, () => makeUpTo(count)));
    rows[`${count} cards`] = { 'resident MB': round(process.memoryUsage.rss() / 1e6) };
  }
  console.table(rows);
}

// Memory first, while the peer has not yet left any garbage.
await printMemory();
const rows: Record<string, unknown> = {};
for (const [name, kind] of Object.entries(KINDS)) rows[name] = await speedOf(kind);
console.table(rows);
