import debounce from 'debounce';
import type { Theme } from 'orbfield';
import { contrast, fromHex } from '../../../core/color.js';
import { isHexColor } from '../../../core/hex-color.js';
import { textColorOf } from '../../text-color.js';
import { button, el } from '../dom.js';
import { paletteOf } from '../palette-controls.js';
import type { Preview } from './preview.js';
import type { BackgroundState, BackgroundStore } from './settings.js';
import { worstContrast } from './worst-contrast.js';

const SETTLE_MS = 250;

const AA_TEXT = 4.5;
const AA_LARGE_TEXT = 3;

/** Leaves room for the last of an orb's glow. */
const ROOMY_CONTRAST = 5;

function verdictOn(ratio: number): [grade: string, words: string] {
  if (ratio >= AA_TEXT) return ['good', 'passes AA'];
  return ratio >= AA_LARGE_TEXT ? ['fair', 'large text only'] : ['poor', 'too low'];
}

/** Moves the orbs off the text, and finds the text a theme that suits the backdrop's colour. */
function remedyFor(state: BackgroundState): Partial<BackgroundState> {
  const { background = 'none', theme = 'light' } = state;
  if (!isHexColor(background)) return { avoid: 'text' };
  const reads = (candidate: Theme): boolean => {
    const ink = textColorOf(paletteOf({ ...state, theme: candidate }));
    return contrast(fromHex(ink), fromHex(background)) >= ROOMY_CONTRAST;
  };
  const suited = ([theme, 'light', 'dark'] as const).find(reads);
  return { avoid: 'text', ...(suited ? { theme: suited } : { background: 'gradient' }) };
}

export function contrastMeter(preview: Preview, store: BackgroundStore): HTMLElement {
  const reading = el('b', {}, '…');
  const verdict = el('span', { class: 'verdict' });
  const remedy = button('chip remedy', 'Fix', () => {
    store.set(remedyFor(store.state));
    // The button is about to go, and would take the focus with it.
    meter.focus();
  });
  remedy.hidden = true;
  const meter: HTMLElement = el(
    'p',
    {
      class: 'contrast',
      tabindex: -1,
      title: 'The lowest contrast behind the sample text as the picture moves.',
    },
    el('span', {}, 'Contrast'),
    reading,
    verdict,
    remedy,
  );
  let measuring = new AbortController();
  const measureSoon = debounce(async () => {
    if (preview.frame.offsetHeight === 0) return;
    measuring = new AbortController();
    const { signal } = measuring;
    const ratio = await worstContrast(preview, signal).catch(() => Number.NaN);
    if (signal.aborted) return;
    const [grade, words] = Number.isFinite(ratio) ? verdictOn(ratio) : ['', 'unknown'];
    // Rounded down, so that a figure never reads as a pass when it is not.
    reading.textContent = grade && `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;
    verdict.textContent = words;
    meter.dataset.grade = grade;
    remedy.hidden = !(ratio < AA_TEXT);
  }, SETTLE_MS);
  function startAfresh(): void {
    // A drag comes here in every frame, and each abort builds an error.
    if (!measuring.signal.aborted) measuring.abort();
    measureSoon();
  }
  preview.orbs.addEventListener('change', startAfresh);
  const resizes = new ResizeObserver(startAfresh);
  resizes.observe(preview.frame);
  resizes.observe(preview.text);
  return meter;
}
