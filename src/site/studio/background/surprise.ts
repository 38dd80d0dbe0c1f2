// "Surprise me" draws only from combinations that were kept after a look at contact sheets.
import type { LookName, LookOptions } from 'orbfield';
import { lerp } from '../../../core/math.js';
import type { Random } from '../../../core/random.js';
import { type PaletteName, READY_PALETTES } from '../ready-palettes.js';
import { isSame } from '../store.js';

type Theme = 'light' | 'dark';
type Range = [least: number, most: number];

interface Recipe {
  look: LookName;
  /** The palettes that suit it in each theme. */
  palettes: Record<Theme, PaletteName[]>;
  sizes: Range;
  /** For a look whose brightest part would else lie under the text, and be dimmed. */
  angles?: Range;
}

export type Surprise = LookOptions & { seed: string; look: LookName };

const DEEP: PaletteName[] = ['twilight', 'afterglow', 'flame', 'electric', 'jade'];
const AIRY: PaletteName[] = ['pearl', 'candy', 'sorbet', 'sky', 'mint'];

// The sphere is left out because the text runs into it, and the orbs because they turn to smudges.
const RECIPES: Recipe[] = [
  { look: 'silk', palettes: { dark: [...DEEP, 'silver'], light: AIRY }, sizes: [0.9, 1.3] },
  {
    look: 'mesh',
    palettes: { dark: ['afterglow'], light: ['candy', 'carnival', 'sky'] },
    sizes: [0.9, 1.1],
  },
  {
    look: 'glow',
    palettes: { dark: DEEP, light: ['candy', 'sky'] },
    sizes: [0.9, 1.2],
    angles: [0, 45],
  },
  { look: 'curtains', palettes: { dark: DEEP, light: ['candy', 'pearl'] }, sizes: [0.9, 1.2] },
  { look: 'dunes', palettes: { dark: DEEP, light: [...AIRY, 'carnival'] }, sizes: [0.9, 1.2] },
  { look: 'lava', palettes: { dark: DEEP, light: ['candy', 'sorbet', 'pearl'] }, sizes: [1, 1.3] },
];

const SEED_RADIX = 36;
const SEED_LENGTH = 6;

/** Sizes are whole numbers of these, so that links and snippets stay short. */
const SIZE_STEPS = 20;

/** A whole picture, unlike the present one in both its look and its colours. */
export function surprise(random: Random, present: Pick<LookOptions, 'look' | 'colors'>): Surprise {
  const pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(random() * items.length)] as Item;

  const { look, palettes, sizes, angles } = pick(
    RECIPES.filter((recipe) => recipe.look !== present.look),
  );
  const { theme, colors } = pick(
    (['light', 'dark'] as const)
      .flatMap((theme) => palettes[theme].map((name) => ({ theme, colors: READY_PALETTES[name] })))
      .filter((candidate) => !isSame(candidate.colors, present.colors)),
  );
  return {
    seed: Math.floor(random() * SEED_RADIX ** SEED_LENGTH).toString(SEED_RADIX),
    look,
    theme,
    colors,
    background: 'gradient',
    size: Math.round(lerp(...sizes, random()) * SIZE_STEPS) / SIZE_STEPS,
    angle: angles && Math.round(lerp(...angles, random())),
  };
}
