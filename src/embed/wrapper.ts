// What the element and the React component have in common.
import { choiceOption, type Declaration } from '../core/options.js';
import type { OrbsOptions } from '../orbs/options.js';
import { type PresetName, presets } from '../orbs/presets.js';

export const presetOption: Declaration<PresetName> = choiceOption(
  ...(Object.keys(presets) as PresetName[]),
);

/** A preset under the options given beside it. */
export function withPreset(name: PresetName | undefined, given: OrbsOptions): OrbsOptions {
  const { colors, ...preset } = name ? presets[name] : {};
  // The preset's colours would hide a hue that was asked for.
  return { ...preset, ...(colors && given.hue === undefined && { colors }), ...given };
}

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

/**
 * What to pass to `update`, if anything. Leaving the rest out keeps what was done through the
 * handle, such as a `randomise()`.
 */
export function changesBetween(before: OrbsOptions, after: OrbsOptions): OrbsOptions | undefined {
  const names = Object.keys({ ...before, ...after }) as (keyof OrbsOptions)[];
  const changed = names.filter((name) => !isSame(before[name], after[name]));
  if (changed.length === 0) return;
  return Object.fromEntries(changed.map((name) => [name, after[name]]));
}
