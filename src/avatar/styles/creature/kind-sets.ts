import type { CreatureKind } from './kinds.js';

/** Every kind, in one of three sets. */
export const KIND_SETS: Record<'animals' | 'characters' | 'objects', readonly CreatureKind[]> = {
  animals: ['cat', 'dog', 'fox', 'bird', 'frog', 'panda', 'octopus', 'bear', 'penguin'],
  characters: [
    'blob',
    'robot',
    'alien',
    'monster',
    'ghost',
    'slime',
    'wizard',
    'skull',
    'knight',
    'dragon',
    'ninja',
    'astronaut',
  ],
  objects: [
    'paws',
    'planet',
    'rocket',
    'mushroom',
    'cactus',
    'cupcake',
    'pizza',
    'icecream',
    'diamond',
    'coffee-cup',
    'shield',
  ],
};
