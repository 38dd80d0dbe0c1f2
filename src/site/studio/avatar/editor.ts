import { codeDialog } from '../code-dialog.js';
import { el } from '../dom.js';
import type { Editor } from '../editor.js';
import { avatarControls } from './controls.js';
import { avatarPreview } from './preview.js';
import { saveAvatarButton } from './save.js';
import { type AvatarStore, settings } from './settings.js';
import { avatarSnippets } from './snippets.js';

function mount(panel: HTMLElement, store: AvatarStore): HTMLElement[] {
  const note = el('p', { class: 'note', role: 'status' });
  const say = (message: string): void => note.replaceChildren(message);
  const preview = avatarPreview(store, () => store.view.tab === 'avatar');
  panel.classList.add('avatar-editor');
  panel.append(el('div', { class: 'stage' }, ...preview, note), avatarControls(store));

  const getCode = codeDialog(panel, avatarSnippets(store));
  getCode.classList.remove('primary');
  return [getCode, saveAvatarButton(store, 'svg', say), saveAvatarButton(store, 'png', say)];
}

export const avatarEditor: Editor = {
  name: 'avatar',
  label: 'Avatar',
  settings,
  view: {},
  showingPalette: { matchPalette: true },
  mount,
};
