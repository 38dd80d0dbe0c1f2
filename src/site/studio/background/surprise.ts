import type { LookName, LookOptions } from 'orbfield';
import { lerp } from '../../../core/math.js';
import type { Random } from '../../../core/random.js';
import { READY_PALETTES } from '../ready-palettes.js';
import { isSame } from '../store.js';
import { type Range, RECIPES } from './surprise-recipes.js';

export type Surprise = LookOptions & { seed: string; look: LookName };

const THEMES = ['light', 'dark'] as const;

/** A recipe comes up as often as it has palettes, so that one with few does not wear thin. */
const CANDIDATES = RECIPES.flatMap((recipe) =>
  THEMES.flatMap((theme) =>
    recipe[theme].map((name) => ({ recipe, theme, colors: READY_PALETTES[name] })),
  ),
);

const SIZES: Range = [0.95, 1.25];

const SEED_RADIX = 36;
const SEED_LENGTH = 6;

/** A size is a whole number of twentieths, so that links and snippets stay short. */
const SIZE_STEPS = 20;

/** A whole picture, unlike the present one in both its look and its colours. */
export function surprise(random: Random, present: Pick<LookOptions, 'look' | 'colors'>): Surprise {
  const pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(random() * items.length)] as Item;

  const { recipe, theme, colors } = pick(
    CANDIDATES.filter(
      (candidate) =>
        candidate.recipe.look !== present.look && !isSame(candidate.colors, present.colors),
    ),
  );
  return {
    theme,
    colors,
    seed: Math.floor(random() * SEED_RADIX ** SEED_LENGTH).toString(SEED_RADIX),
    look: recipe.look,
    finish: pick(recipe.finishes),
    background: 'gradient',
    size: Math.round(lerp(...(recipe.sizes ?? SIZES), random()) * SIZE_STEPS) / SIZE_STEPS,
    angle: recipe.angles && Math.round(lerp(...recipe.angles, random())),
  };
}
