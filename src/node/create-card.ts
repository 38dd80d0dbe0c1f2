// `orbfield/card` under Node: the same function as in src/card/index.ts, on the native engine.
import { type CardOptions, checkCard } from '../card/options.js';
import { planCard } from '../card/plan.js';
import { cardSvg } from '../card/svg.js';
import { nodeHost } from './host.js';

export async function createCard(options: CardOptions): Promise<string> {
  return cardSvg(await planCard(nodeHost, checkCard(options)));
}
