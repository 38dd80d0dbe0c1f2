import { allOptions } from '../../../avatar/all-options.js';
import { avatarTextOption } from '../../../avatar/common-options.js';
import { type AvatarOptions, commonOptions, optionsOf } from '../../../avatar/options.js';
import {
  type AvatarStyleName,
  type StyleOptions,
  styleOf,
  styleOption,
} from '../../../avatar/styles/registry.js';
import type { AvatarShape } from '../../../avatar/types.js';
import { choiceOption, type Described, flagOption } from '../../../core/options.js';
import { randomStream } from '../../../core/random.js';
import { changedValues } from '../link.js';
import { paletteOf } from '../palette-controls.js';
import type { SharedState, Store } from '../store.js';

/** The id stands in for `name`, and the studio's avatars are square. */
export type StyleSetting = Exclude<keyof StyleOptions, 'name' | 'width' | 'height'>;

const SIZES = ['128', '256', '512', '1024'] as const;

export interface AvatarState extends SharedState, Pick<StyleOptions, StyleSetting> {
  id?: string;
  avatarStyle?: AvatarStyleName;
  avatarShape?: AvatarShape;
  avatarBackground?: string;
  avatarSize?: (typeof SIZES)[number];
  animated?: boolean;
  matchPalette?: boolean;
}

export type AvatarStore = Store<AvatarState>;

const NOT_SETTINGS = [...Object.keys(commonOptions), 'name', 'width', 'height'];

export function styleSettings(name?: AvatarStyleName): [StyleSetting, Described][] {
  const declared = Object.entries(optionsOf(styleOf(name))) as [StyleSetting, Described][];
  return declared.filter(([option]) => !NOT_SETTINGS.includes(option));
}

const ofAllStyles = Object.entries(allOptions).filter(([name]) => !NOT_SETTINGS.includes(name));

export const settings = {
  id: { ...avatarTextOption, label: 'Name or id', help: "the avatar's seed" },
  avatarStyle: styleOption,
  avatarShape: commonOptions.shape,
  avatarBackground: commonOptions.background,
  avatarSize: {
    ...choiceOption(...SIZES),
    label: commonOptions.size.label,
    help: commonOptions.size.help,
  },
  animated: commonOptions.animated,
  matchPalette: {
    ...flagOption,
    label: 'Match the background’s palette',
    help: "gives avatars the studio's hue or colours",
  },
  ...Object.fromEntries(ofAllStyles),
} satisfies Record<string, Described>;

const MOODS = 'amber brisk calm dusky eager frosty gentle hazy ivory jolly keen lunar misty noble';
const THINGS = 'otter pine quill reef sail tide umber vale wren yarrow zephyr comet fern grove';

/** Made-up handles, which have initials too. The studio's seed deals them. */
export function sampleIds(seed: string, count: number): string[] {
  const random = randomStream(seed, 'sample ids');
  const pick = (words: string): string | undefined => {
    const list = words.split(' ');
    return list[Math.floor(random() * list.length)];
  };
  const ids = new Set<string>();
  while (ids.size < count) ids.add(`${pick(MOODS)} ${pick(THINGS)}`);
  return [...ids];
}

export const idOf = ({ id, seed }: AvatarState): string => id ?? (sampleIds(seed, 1)[0] as string);

/** The library's options that differ from their defaults. */
export function changedOptions(state: AvatarState): [string, unknown][] {
  const { avatarStyle: style, colors, matchPalette, animated } = state;
  const options: AvatarOptions = {
    ...Object.fromEntries(styleSettings(style).map(([name]) => [name, state[name]])),
    ...(matchPalette && (colors ? { colors } : { hue: paletteOf(state).hue })),
    style,
    size: state.avatarSize && Number(state.avatarSize),
    shape: state.avatarShape,
    background: state.avatarBackground,
    animated,
  };
  return changedValues(options, { style: styleOption, ...optionsOf(styleOf(style)) });
}
