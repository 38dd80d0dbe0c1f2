import type { CheckedCard } from './options.js';
import { cleanText } from './text/clean.js';

/** One seed for each thing that reshuffles on its own. */
export interface CardSeeds {
  align: string;
  color: string;
  shape: string;
}

/** A title of emoji can be longer, in UTF-16, than a seed may be. */
const MAX_SEED_LENGTH = 1024;

export function seedsOf(card: CheckedCard): CardSeeds {
  const seed = card.seed ?? cleanText(card.title).slice(0, MAX_SEED_LENGTH);
  return {
    align: card.alignSeed ?? seed,
    color: card.colorSeed ?? seed,
    shape: card.shapeSeed ?? seed,
  };
}
