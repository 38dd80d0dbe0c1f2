import { choiceOption } from '../../../core/options.js';
import { timeOption } from '../../../orbs/options.js';
import { codeDialog } from '../code-dialog.js';
import { el } from '../dom.js';
import type { Editor } from '../editor.js';
import { READY_PALETTES } from '../ready-palettes.js';
import { contrastMeter } from './contrast.js';
import { controls } from './controls.js';
import { exportDialog } from './export-dialog.js';
import { frameControl } from './frames.js';
import { fullScreenButton } from './full-screen.js';
import { presetPicker } from './preset-picker.js';
import { mountPreview } from './preview.js';
import { type BackgroundStore, settings, texts } from './settings.js';
import { backgroundSnippets } from './snippets.js';
import { surpriseButton } from './surprise-button.js';
import { timeline } from './timeline.js';

export const backgroundEditor: Editor = {
  name: 'background',
  label: 'Background',
  settings: { ...settings, ...texts },
  // Any time, zero included, means paused; so it has no default to be left out for.
  view: { frame: choiceOption('desktop', 'phone'), time: { ...timeOption, default: undefined } },
  starter: (isDark) => ({
    look: 'silk',
    colors: isDark ? READY_PALETTES.twilight : READY_PALETTES.candy,
    background: 'gradient',
    avoid: 'text',
  }),

  mount(panel: HTMLElement, store: BackgroundStore): HTMLElement[] {
    const viewer = el('div', { class: 'viewer' });
    const toolbar = el('div', { class: 'toolbar' });
    panel.classList.add('background-editor');
    panel.append(
      el('div', { class: 'stage' }, viewer, toolbar),
      el('div', { class: 'starts' }, surpriseButton(store), presetPicker(store)),
    );

    const preview = mountPreview(viewer, store);
    panel.append(controls(store, preview.scaleNote));
    toolbar.append(
      timeline(preview.orbs, store),
      contrastMeter(preview, store),
      frameControl(store),
      fullScreenButton(preview.frame, surpriseButton(store)),
    );
    return [exportDialog(panel, preview, store), codeDialog(panel, backgroundSnippets(store))];
  },
};
