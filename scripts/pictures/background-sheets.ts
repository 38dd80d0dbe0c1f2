// What is on each sheet of backgrounds in the docs.
import { FINISH_NAMES, type FinishName } from '../../src/orbs/finishes/library.js';
import { LOOK_NAMES, type LookName } from '../../src/orbs/looks/library.js';
import type { LookOptions } from '../../src/orbs/options.js';
import { type PresetName, presets } from '../../src/orbs/presets.js';

type Tile = [name: string, options: LookOptions];

export interface Sheet {
  path: string;
  columns: number;
  rowHeight: number;
  tiles: Tile[];
}

const SEED = 'b';
const LOOK_HUES = [270, 158, 335, 225, 350, 262, 205, 280];
const THEMES = ['dark', 'light'] as const;
const FINISHES = FINISH_NAMES.filter((name) => name !== 'none');

/** Every finish is shown on these, so that the finishes can be compared. */
const UNDER_FINISHES: PresetName[] = ['eclipse', 'prism', 'sahara', 'oracle'];

const PRESET_TILES = Object.entries(presets).map(
  ([name, preset]): Tile => [name, { seed: SEED, ...preset }],
);

function everyLook(): Tile[] {
  return THEMES.flatMap((theme, shift) =>
    LOOK_NAMES.map((look, index): Tile => {
      const hue = LOOK_HUES[(index + shift) % LOOK_HUES.length];
      return [look, { seed: SEED, look, theme, hue, background: 'gradient' }];
    }),
  );
}

/** The first preset that has the finish. */
function finishTile(finish: FinishName): Tile {
  const [, options] = PRESET_TILES.find(([, preset]) => preset.finish === finish) ?? [];
  return [finish, options ?? { seed: SEED, ...presets.eclipse, finish }];
}

/** The look's first dark preset and its first light one. */
function presetsOf(wanted: LookName): Tile[] {
  return THEMES.flatMap((wantedTheme) =>
    PRESET_TILES.filter(
      ([, { look = 'orbs', theme = 'light', finish }]) =>
        look === wanted && theme === wantedTheme && !finish,
    ).slice(0, 1),
  );
}

function lookTiles(look: LookName): Tile[] {
  if (look !== 'orbs') return presetsOf(look);
  const plain = THEMES.map(
    (theme): Tile => ['no preset', { seed: 'acme', hue: 262, theme, background: 'gradient' }],
  );
  return [...plain, ...presetsOf(look)];
}

function finished(finish: FinishName): Tile[] {
  return UNDER_FINISHES.map((name) => [
    `${name} + ${finish}`,
    { seed: SEED, ...presets[name], finish },
  ]);
}

function gallerySheet(name: string, tiles: Tile[]): Sheet {
  return { path: `docs/gallery/${name}.jpg`, columns: 2, rowHeight: 420, tiles };
}

export function backgroundSheets(): Sheet[] {
  const finishTiles = FINISHES.map(finishTile);
  return [
    { path: 'docs/presets.jpg', columns: 4, rowHeight: 216, tiles: PRESET_TILES },
    { path: 'docs/looks.jpg', columns: 4, rowHeight: 216, tiles: everyLook() },
    { path: 'docs/finishes.jpg', columns: finishTiles.length, rowHeight: 380, tiles: finishTiles },
    ...LOOK_NAMES.map((look) => gallerySheet(look, lookTiles(look))),
    ...FINISHES.map((finish) => gallerySheet(finish, finished(finish))),
  ];
}
