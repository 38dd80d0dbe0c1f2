import type { CreatureKind } from './kinds.js';

/** Every kind, in one of three sets. */
export const KIND_SETS: Record<'animals' | 'characters' | 'objects', readonly CreatureKind[]> = {
  animals: ['cat', 'dog', 'fox', 'bird'],
  characters: ['blob', 'robot', 'alien', 'monster', 'ghost', 'wizard'],
  objects: ['slime', 'skull'],
};
