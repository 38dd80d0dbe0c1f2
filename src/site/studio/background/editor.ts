import { choiceOption } from '../../../core/options.js';
import { timeOption } from '../../../orbs/options.js';
import { codeDialog } from '../code-dialog.js';
import { el } from '../dom.js';
import type { Editor } from '../editor.js';
import { segmented } from '../widgets.js';
import { contrastMeter } from './contrast.js';
import { controls } from './controls.js';
import { exportDialog } from './export-dialog.js';
import { mountPresetPicker } from './preset-picker.js';
import { mountPreview } from './preview.js';
import { type BackgroundStore, settings } from './settings.js';
import { backgroundSnippets } from './snippets.js';
import { timeline } from './timeline.js';

function frameControl(store: BackgroundStore): HTMLElement {
  const control = segmented('Frame', { desktop: 'Desktop', phone: 'Phone' }, (frame) =>
    store.setView({ frame }),
  );
  store.watchValue(() => (store.view.frame === 'phone' ? 'phone' : 'desktop'), control.show);
  return control.element;
}

export const backgroundEditor: Editor = {
  name: 'background',
  label: 'Background',
  settings,
  // Any time, zero included, means paused; so it has no default to be left out for.
  view: { frame: choiceOption('desktop', 'phone'), time: { ...timeOption, default: undefined } },
  starter: { background: 'gradient' },

  mount(panel: HTMLElement, store: BackgroundStore, currentLink: () => string): HTMLElement[] {
    const viewer = el('div', { class: 'viewer' });
    const toolbar = el('div', { class: 'toolbar' });
    const looks = el('div', { class: 'presets', role: 'group', 'aria-label': 'Presets' });
    panel.append(el('div', { class: 'glass stage' }, viewer, toolbar, looks), controls(store));

    const preview = mountPreview(viewer, store);
    toolbar.append(
      timeline(preview.orbs, store),
      contrastMeter(preview, store),
      frameControl(store),
    );
    mountPresetPicker(looks, store);
    return [
      exportDialog(panel, preview.orbs, store),
      codeDialog(panel, backgroundSnippets(store), currentLink),
    ];
  },
};
