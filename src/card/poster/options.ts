import { choiceOption, type Declarations, type Description } from '../../core/options.js';
import type { FinishName } from '../../orbs/finishes/library.js';
import type { LookName } from '../../orbs/looks/library.js';
import { lookDeclarations } from '../../orbs/options.js';
import { type PresetName, presets } from '../../orbs/presets.js';
import { cardTextOption } from '../text-option.js';

/** These need `style: 'poster'`. */
export interface PosterOptions {
  /** The background that fills a poster. Default: the background preset's, or `'orbs'`. */
  look?: LookName;
  /** A pattern that the look is seen through. Default: the background preset's, or `'none'`. */
  finish?: FinishName;
  /** The name of one of the background's `presets`. Any option that is given beats the preset's. */
  backgroundPreset?: PresetName;
  /** A word or two beside the site's name, such as a category. */
  label?: string;
  /** A name, at the foot of a poster. */
  author?: string;
  /** Any text, after the author. It is shown as it is written. */
  date?: string;
}

const group = 'Poster';

export const posterDeclarations: Declarations<PosterOptions, Description> = {
  look: {
    ...lookDeclarations.look,
    default: undefined,
    help: 'the background that fills a poster',
    group,
  },
  finish: { ...lookDeclarations.finish, default: undefined, group },
  backgroundPreset: {
    ...choiceOption(...(Object.keys(presets) as PresetName[])),
    default: undefined,
    label: 'Preset',
    help: 'a ready-made background, which the other options override',
    group,
  },
  label: { ...cardTextOption, label: 'Label', help: "a word or two beside the site's name", group },
  author: { ...cardTextOption, label: 'Author', help: "a name, at a poster's foot", group },
  date: { ...cardTextOption, label: 'Date', help: 'any text, after the author', group },
};
