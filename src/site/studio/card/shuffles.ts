import { ALIGNMENTS } from '../../../card/align.js';
import { ANY_HUE, anotherHue, DEFAULT_HUES } from '../../../core/hue.js';
import { randomSeed } from '../../../core/random.js';
import type { PresetName } from '../../../orbs/presets.js';
import { announce } from '../../copy-button.js';
import { button, el, icon } from '../dom.js';
import { paletteOf } from '../palette-controls.js';
import { PRESET_NAMES } from './picture.js';
import { alignmentOf, type CardState, type CardStore, hasOwnPreset } from './settings.js';

function anotherAlignment(state: CardState): Partial<CardState> {
  const now = alignmentOf(state);
  const others = ALIGNMENTS.flatMap((alignX) =>
    ALIGNMENTS.map((alignY) => ({ alignX, alignY })),
  ).filter(({ alignX, alignY }) => alignX !== now.alignX || alignY !== now.alignY);
  return others[Math.floor(Math.random() * others.length)] as Partial<CardState>;
}

function anotherPreset({ backgroundPreset }: CardState): PresetName {
  const others = PRESET_NAMES.filter((name) => name !== backgroundPreset);
  return others[Math.floor(Math.random() * others.length)] as PresetName;
}

/** The hue is the studio's, so the background keeps matching the card. */
function otherColors(state: CardState): Partial<CardState> {
  if (hasOwnPreset(state)) return { backgroundPreset: anotherPreset(state) };
  const range = state.cardStyle === 'shapes' ? ANY_HUE : DEFAULT_HUES;
  return { hue: anotherHue(paletteOf(state).hue, range), colors: undefined };
}

const SHUFFLES: Record<string, (state: CardState) => Partial<CardState>> = {
  Alignment: anotherAlignment,
  Colours: otherColors,
  Shapes: () => ({ shapeSeed: randomSeed() }),
};

/** Three buttons, each of which changes one thing and leaves the other two. */
export function shuffleButtons(store: CardStore): HTMLElement {
  const buttons = Object.entries(SHUFFLES).map(([name, shuffle]) => {
    const element = button('button', icon('shuffle'), () => {
      store.set(shuffle(store.state));
      announce(`New ${name.toLowerCase()}`);
    });
    element.append(name);
    return element;
  });
  return el('div', { class: 'shuffles', role: 'group', 'aria-label': 'Randomise' }, ...buttons);
}
