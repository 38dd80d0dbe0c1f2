// Colours from a picture that is chosen, dropped or pasted. The picture never leaves the page.
import { capitalised } from '../../core/labels.js';
import { messageOf } from '../../core/message.js';
import { colorsFromImage } from '../../image/lazy.js';
import { MAX_FILE_MEGABYTES } from '../../image/limits.js';
import { byId } from '../by-id.js';
import { announce } from '../copy-button.js';
import { button, el, uniqueId } from './dom.js';
import type { Values } from './link.js';
import { notice } from './notice.js';
import type { Store } from './store.js';

let latest: File | undefined;
let complaint: HTMLElement | undefined;

/** @param alongside Settings that change in the same step of undo. */
async function takeColors(store: Store, file: File, alongside?: Values): Promise<void> {
  latest = file;
  complaint?.remove();
  try {
    const colors = await colorsFromImage(file);
    if (file !== latest) return;
    store.set({ ...alongside, colors, hue: undefined });
    announce(`${colors.length} colours were taken from ${file.name}`);
  } catch (failure) {
    if (file !== latest) return;
    complaint = notice(`“${file.name}” gave no colours.`, `${capitalised(messageOf(failure))}.`);
    complaint.classList.add('floating');
    byId('editors').append(complaint);
  }
}

export function pictureControl(store: Store): HTMLElement {
  const picker = el('input', { type: 'file', accept: 'image/*', hidden: true });
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    if (file) void takeColors(store, file);
    // Or the same file, chosen again, would be no change.
    picker.value = '';
  });
  const hint = el(
    'p',
    { class: 'hint', id: uniqueId() },
    `Or drop or paste one, of up to ${MAX_FILE_MEGABYTES} MB.`,
  );
  const choose = button('chip', 'Take colours from a picture', () => picker.click());
  choose.setAttribute('aria-describedby', hint.id);
  return el('div', { class: 'from-picture' }, choose, hint, picker);
}

/** Of several files, the first picture; or else the first, whose fault is then named. */
function fileIn(transfer: DataTransfer | null): File | undefined {
  const files = [...(transfer?.files ?? [])];
  return files.find(({ type }) => type.startsWith('image/')) ?? files[0];
}

const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
  !!dataTransfer?.types.includes('Files');

/** A sheet is about the picture as it is. */
const isSheetOpen = (): boolean => !!document.querySelector('.sheet[open]');

/** @param showingPalette The settings with which the open editor shows the palette. */
export function acceptPictures(store: Store, showingPalette: () => Values | undefined): void {
  const veil = el(
    'div',
    { class: 'drop-veil', hidden: true },
    el('p', {}, 'Drop a picture to take its colours'),
  );
  byId('editors').append(veil);

  // Entering one element comes before leaving the last, so only the last one entered ends a drag.
  let entered: EventTarget | null = null;
  addEventListener('dragenter', (event) => {
    entered = event.target;
    veil.hidden = !carriesFiles(event) || isSheetOpen();
  });
  addEventListener('dragleave', ({ target }) => {
    if (target === entered) veil.hidden = true;
  });
  addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    veil.hidden = true;
    if (!carriesFiles(event)) return;
    // The browser would leave the studio to open the file.
    event.preventDefault();
    const file = fileIn(event.dataTransfer);
    if (file && !isSheetOpen()) void takeColors(store, file, showingPalette());
  });

  addEventListener('paste', (event) => {
    const { clipboardData, target } = event;
    const file = fileIn(clipboardData);
    // Office programs copy text together with a picture of it.
    const isTyping = !!(target as Element).closest?.(':read-write');
    if (!file || isSheetOpen() || (isTyping && clipboardData?.getData('text/plain'))) return;
    event.preventDefault();
    void takeColors(store, file, showingPalette());
  });
}
