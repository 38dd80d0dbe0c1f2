import { avatarDataUri } from '../../../avatar/avatar.js';
import { type CreatureKind, KINDS } from '../../../avatar/styles/creature/kinds.js';
import { choiceLabelOf } from '../../../core/labels.js';
import type { Described } from '../../../core/options.js';
import { el } from '../dom.js';
import { radioGroup } from '../radio-group.js';
import type { AvatarStore } from './settings.js';

/** Stands for no `kind` at all. */
const UNSET = 'unset';

/** The choices that leave the kind to the id, each shown by four that it may pick. */
const MIXES: { value: string; label: string; samples: CreatureKind[] }[] = [
  { value: UNSET, label: 'Any of the first 12', samples: ['cat', 'robot', 'ghost', 'fox'] },
  { value: 'any', label: 'Any of all', samples: ['panda', 'rocket', 'dog', 'cupcake'] },
];

function pictureOf(kind: CreatureKind): HTMLElement {
  // Lazy, so that none is decoded while another style is chosen.
  return el('img', {
    loading: 'lazy',
    alt: '',
    src: avatarDataUri(kind, { style: 'creature', kind }),
  });
}

const thumbnailOf = (kinds: CreatureKind[]): HTMLElement =>
  el('span', { class: 'thumbnail' }, ...kinds.map(pictureOf));

/** The kinds of creature, by picture. */
export function kindPicker(store: AvatarStore, option: Described): HTMLElement {
  const choices = [
    ...MIXES.map(({ value, label, samples }) => ({ value, label, picture: thumbnailOf(samples) })),
    ...(Object.keys(KINDS) as CreatureKind[]).map((kind) => ({
      value: kind,
      label: choiceLabelOf(option, kind).replace('-', ' '),
      picture: thumbnailOf([kind]),
    })),
  ];
  const { element, show } = radioGroup<string>(option.label, choices, (value) =>
    store.set({ kind: value === UNSET ? undefined : (value as CreatureKind | 'any') }),
  );
  element.classList.add('pictures', 'kinds');
  store.watchValue((state) => state.kind ?? UNSET, show);
  return element;
}
