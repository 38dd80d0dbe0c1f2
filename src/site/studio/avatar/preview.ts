import '../../../embed/avatar/element.js';
import { button, el } from '../dom.js';
import { attributesOf } from './attributes.js';
import { type AvatarState, type AvatarStore, changedOptions, idOf, sampleIds } from './settings.js';

const GRID_COUNT = 24;

/** The sizes at which avatars are mostly seen. */
const SMALL_SIZES = [48, 24];

function show(avatar: Element, attributes: [string, string][]): void {
  const wanted = new Map(attributes);
  for (const name of avatar.getAttributeNames()) {
    if (!wanted.has(name)) avatar.removeAttribute(name);
  }
  for (const [name, text] of wanted) avatar.setAttribute(name, text);
}

/** The chosen avatar, large and small, and a grid of others in the same options. */
export function avatarPreview(store: AvatarStore, isOpen: () => boolean): HTMLElement[] {
  const large = el('orb-avatar');
  const small = SMALL_SIZES.map(() => el('orb-avatar'));
  const tiles = Array.from({ length: GRID_COUNT }, () => {
    const avatar = el('orb-avatar');
    const choose = (): void => store.set({ id: avatar.getAttribute('seed') ?? undefined });
    return { avatar, tile: button('tile', avatar, choose) };
  });

  const pictureOf = (state: AvatarState) => ({
    id: idOf(state),
    ids: sampleIds(state.seed, GRID_COUNT),
    attributes: attributesOf(changedOptions(state)),
  });
  store.watchValue(
    (state) => isOpen() && pictureOf(state),
    (picture) => {
      if (!picture) return;
      const { id, ids, attributes } = picture;
      show(large, [...attributes, ['seed', id], ['title', `The avatar of ${id.slice(0, 80)}`]]);
      small.forEach((avatar, index) => {
        show(avatar, [...attributes, ['seed', id], ['size', `${SMALL_SIZES[index]}`]]);
      });
      tiles.forEach(({ avatar, tile }, index) => {
        const sample = ids[index] as string;
        show(avatar, [...attributes, ['seed', sample]]);
        tile.title = sample;
        tile.setAttribute('aria-pressed', `${sample === id}`);
      });
    },
  );

  return [
    el('div', { class: 'chosen', id: 'avatar' }, large, ...small),
    el(
      'div',
      { class: 'tiles', role: 'group', 'aria-label': 'Sample ids' },
      ...tiles.map(({ tile }) => tile),
    ),
  ];
}
