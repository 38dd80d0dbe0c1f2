// `orbfield/card` in a browser. Under Node, package.json picks src/node/create-card.ts instead.
import { browserHost } from './browser-host.js';
import { type CardOptions, checkCard } from './options.js';
import { planCard } from './plan.js';
import { cardSvg } from './svg.js';

export type * from './types.js';

/**
 * A social card as an SVG document, with its text as outlines.
 * Rejects with a TypeError for a wrong option.
 */
export async function createCard(options: CardOptions): Promise<string> {
  return cardSvg(await planCard(browserHost, checkCard(options)));
}
