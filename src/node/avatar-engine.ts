// Takumi sets an SVG's text in the first font that it names. For a letter which that lacks, it takes
// the first file that was ever registered with the letter, of whatever family and weight.
import { LRUCache } from 'lru-cache';
import type { Subset } from '../card/fonts/coverage.js';
import { registerSubset, typesetterFor } from '../card/fonts/typesetter.js';
import type { Engine } from '../card/host.js';
import { nodeHost } from './host.js';

const MAX_ENGINES = 16;
const REGULAR = 400;
const BOLD = 700;

const engines = new LRUCache<string, Promise<Engine>>({ max: MAX_ENGINES });

function textWeightIn(svg: string): number {
  const weight = /<text\b[^>]* font-weight="(\w+)"/.exec(svg)?.[1];
  return weight === 'bold' ? BOLD : Number(weight) || REGULAR;
}

async function createEngine(subsets: Subset[], weight: number): Promise<Engine> {
  const engine = await nodeHost.createEngine();
  const distance = (url: URL): number =>
    Math.abs(Number(/-(\d00)-normal\.\w+$/.exec(url.pathname)?.[1] ?? weight) - weight);
  for (const subset of subsets) {
    const urls = subset.urls.toSorted((one, other) => distance(one) - distance(other));
    await registerSubset(nodeHost, engine, { ...subset, urls });
  }
  return engine;
}

/** An engine in which the SVG's letters can come from these fonts alone, and in its weight. */
export async function engineFor(svg: string, subsets: Subset[]): Promise<Engine> {
  if (subsets.length <= 1) {
    const shared = await typesetterFor(nodeHost, []);
    await shared.load(subsets);
    return shared.engine;
  }
  const weight = textWeightIn(svg);
  const key = [weight, ...subsets.map(({ name }) => name)].join();
  const engine = engines.get(key) ?? createEngine(subsets, weight);
  engines.set(key, engine);
  // A failed read is tried again by the next avatar.
  engine.catch(() => engines.delete(key));
  return engine;
}
