import debounce from 'debounce';
import { ColorPalette } from 'orbfield';
import { choiceOption } from '../../core/options.js';
import { DARK_SCHEME, paletteDeclarations } from '../../core/palette.js';
import { randomSeed } from '../../core/random.js';
import { byId } from '../by-id.js';
import { announce } from '../copy-button.js';
import { copyLinkButton } from './copy-link.js';
import { iconButton, setUsable } from './dom.js';
import type { Editor } from './editor.js';
import { type Parameters, readLink, type Values, writeLink } from './link.js';
import { notice } from './notice.js';
import { acceptPictures } from './picture-colors.js';
import { type SharedState, Store } from './store.js';
import { tabs } from './tabs.js';

/** Long enough that a drag does not pay for it, and under Safari's limit on replacing the address. */
const SETTLE_MS = 200;
const MAX_PROBLEMS_SHOWN = 5;

function showProblems(problems: string[]): void {
  if (problems.length === 0) return;
  const unshown = problems.length - MAX_PROBLEMS_SHOWN;
  const sentences = [
    ...problems.slice(0, MAX_PROBLEMS_SHOWN),
    unshown > 0 ? `And ${unshown} more.` : '',
  ];
  byId('editors').prepend(notice('Part of this link was left out.', sentences.join(' ')));
}

function connectHistory(store: Store, reset: () => void): void {
  const undo = iconButton('undo', 'Undo', () => store.undo());
  const redo = iconButton('redo', 'Redo', () => store.redo());
  byId('history').append(undo, redo, iconButton('reset', 'Reset', reset));
  store.watch(() => {
    setUsable(undo, store.canUndo);
    setUsable(redo, store.canRedo);
  });

  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    // Text fields have an undo of their own, and a sheet is about the picture as it is.
    if ((event.target as Element).matches('[type=text], [type=number]')) return;
    if (document.querySelector('.sheet[open]')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) store.redo();
    else store.undo();
  });
}

function keepInAddress(store: Store, currentLink: () => string): void {
  const saveSoon = debounce(() => history.replaceState(null, '', currentLink()), SETTLE_MS);
  store.watch(saveSoon);
  // Someone who reaches for the address bar gets the latest link.
  addEventListener('blur', () => saveSoon.flush());
}

function pick(values: Values, parameters: Parameters): Values {
  return Object.fromEntries(Object.keys(parameters).map((name) => [name, values[name]]));
}

function applyOpenings(store: Store, editors: Editor[], open: () => Editor | undefined): void {
  const unopened = new Set(editors.filter((editor) => editor !== open()));
  store.watch(() => {
    const editor = open();
    if (!editor || !unopened.delete(editor)) return;
    const own = Object.values(pick({ ...store.state }, editor.settings));
    if (own.every((value) => value === undefined)) store.set(editor.opening ?? {});
  });
}

export function openStudio(editors: Editor[]): void {
  const merged = (key: 'settings' | 'view'): Parameters =>
    Object.assign({}, ...editors.map((editor) => editor[key]));
  const settings: Parameters = { ...paletteDeclarations, ...merged('settings') };
  const view: Parameters = {
    ...merged('view'),
    tab: choiceOption(...editors.map(({ name }) => name)),
  };
  const parameters = { ...settings, ...view };
  const isDark = matchMedia(DARK_SCHEME).matches;
  const starterOf = (editor?: Editor): Values => ({
    ...editor?.starter?.(isDark),
    theme: isDark ? 'dark' : undefined,
  });

  const { values, problems } = readLink(location.search, parameters);
  // In a link, a missing option is at its default. So the starter is only for a bare address.
  const isBare = Object.keys(values).length === 0;
  const given = pick(isBare ? Object.assign({}, ...editors.map(starterOf)) : values, settings);
  const state = { ...given, seed: given.seed ?? randomSeed() } as SharedState;
  // The controls hold one hue, so a range becomes the hue that this seed draws from it.
  if (Array.isArray(state.hue))
    state.hue = new ColorPalette({ seed: state.seed, hue: state.hue }).hue;
  const store = new Store(state, pick(values, view));

  const openEditor = (): Editor | undefined =>
    editors.find(({ name }) => name === store.view.tab) ?? editors[0];

  showProblems(problems);
  applyOpenings(store, editors, openEditor);
  acceptPictures(store, () => openEditor()?.showingPalette);
  connectHistory(store, () => {
    // What was made in the other tabs is out of sight, and stays.
    const open = openEditor();
    const reset = pick(
      { ...starterOf(open), ...open?.opening },
      { ...paletteDeclarations, ...open?.settings },
    );
    store.set({ ...reset, seed: store.state.seed });
    announce('The palette and this tab’s settings are reset');
  });
  const currentLink = (): string =>
    new URL(writeLink({ ...store.state, ...store.view }, parameters), location.href).href;
  keepInAddress(store, currentLink);
  byId('takeaway').prepend(copyLinkButton(currentLink));
  tabs(editors, store, {
    list: byId('tabs'),
    panels: byId('editors'),
    actions: byId('actions'),
  });
}
