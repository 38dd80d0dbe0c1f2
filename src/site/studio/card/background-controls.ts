import { cardDeclarations } from '../../../card/options.js';
import { lookDeclarations } from '../../../orbs/options.js';
import type { PresetName } from '../../../orbs/presets.js';
import { chooser, optionControl } from '../option-control.js';
import { shownIf } from '../shown-if.js';
import { toggle } from '../widgets.js';
import { matchesBackground, PRESET_NAMES } from './picture.js';
import type { CardStore } from './settings.js';

const NO_PRESET = 'none';

/** The controls for what fills a poster. */
export function backgroundControls(store: CardStore): HTMLElement[] {
  const match = toggle('Match my background', (isOn) => {
    // Its own picture starts from the one that shows.
    const { look = 'orbs', finish } = store.state;
    store.set({
      cardLook: isOn ? undefined : look,
      cardFinish: isOn ? undefined : finish,
      backgroundPreset: undefined,
    });
  });
  store.watchValue(matchesBackground, match.show);

  const preset = chooser(cardDeclarations.backgroundPreset, [NO_PRESET, ...PRESET_NAMES], (name) =>
    store.set({
      backgroundPreset: name === NO_PRESET ? undefined : (name as PresetName),
      cardLook: store.state.cardLook ?? 'orbs',
    }),
  );
  store.watchValue(({ backgroundPreset }) => backgroundPreset ?? NO_PRESET, preset.show);

  const ownLook = shownIf(store, (state) => !state.backgroundPreset, [
    optionControl(store, 'cardLook', lookDeclarations.look),
    optionControl(store, 'cardFinish', lookDeclarations.finish),
  ]);
  return [
    match.element,
    shownIf(store, (state) => !matchesBackground(state), [preset.element, ownLook]),
  ];
}
