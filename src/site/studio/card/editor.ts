import { codeDialog } from '../code-dialog.js';
import { el } from '../dom.js';
import type { Editor } from '../editor.js';
import { cardControls } from './controls.js';
import { cardPreview } from './preview.js';
import { saveCardButton } from './save.js';
import { type CardStore, settings } from './settings.js';
import { shuffleButtons } from './shuffles.js';
import { cardSnippets } from './snippets.js';

export const cardEditor: Editor = {
  name: 'card',
  label: 'Card',
  settings,
  view: {},
  opening: { cardStyle: 'poster' },

  mount(panel: HTMLElement, store: CardStore): HTMLElement[] {
    const preview = cardPreview(store, () => store.view.tab === 'card');
    const stage = el(
      'div',
      { class: 'stage' },
      el('div', { class: 'viewer' }, preview.frame),
      el('div', { class: 'toolbar' }, shuffleButtons(store), preview.note),
    );
    panel.classList.add('card-editor');
    panel.append(stage, cardControls(store, preview));

    const getCode = codeDialog(panel, cardSnippets(preview.options));
    getCode.classList.remove('primary');
    return [getCode, saveCardButton(preview, 'svg'), saveCardButton(preview, 'png')];
  },
};
