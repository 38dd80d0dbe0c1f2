import debounce from 'debounce';
import type { Theme } from 'orbfield';
import { BYTE, contrast, fromHex, type Rgba } from '../../../core/color.js';
import { isHexColor } from '../../../core/hex-color.js';
import { lerp } from '../../../core/math.js';
import { textColorOf } from '../../text-color.js';
import { button, el } from '../dom.js';
import { paletteOf } from '../palette-controls.js';
import type { Preview } from './preview.js';
import { type BackgroundState, type BackgroundStore, PAGE_COLORS } from './settings.js';

/** The motion is sampled at this many moments of its loop, or of its first minute. */
const MOMENTS = 40;
const SPAN_SECONDS = 60;
const SAMPLE_HEIGHT = 48;
const SETTLE_MS = 250;

const AA_TEXT = 4.5;
const AA_LARGE_TEXT = 3;

/** Leaves room for the last of an orb's glow. */
const ROOMY_CONTRAST = 5;

/** The text's box as shares of the frame's. */
function textArea({ frame, text }: Preview): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const outer = frame.getBoundingClientRect();
  const inner = text.getBoundingClientRect();
  return {
    left: (inner.left - outer.left) / outer.width,
    right: (inner.right - outer.left) / outer.width,
    top: (inner.top - outer.top) / outer.height,
    bottom: (inner.bottom - outer.top) / outer.height,
  };
}

function worstIn(
  { data, width, height }: ImageData,
  area: ReturnType<typeof textArea>,
  ink: Rgba,
  page: Rgba,
): number {
  let worst = Number.POSITIVE_INFINITY;
  for (
    let y = Math.max(Math.floor(area.top * height), 0);
    y < Math.min(area.bottom, 1) * height;
    y++
  ) {
    for (let x = Math.floor(area.left * width); x < Math.min(area.right, 1) * width; x++) {
      const byteAt = (channel: number): number =>
        (data[(y * width + x) * 4 + channel] as number) / BYTE;
      const seen = (channel: 0 | 1 | 2): number => lerp(page[channel], byteAt(channel), byteAt(3));
      worst = Math.min(worst, contrast(ink, [seen(0), seen(1), seen(2), 1]));
    }
  }
  return worst;
}

/** The lowest contrast between the sample text and what passes behind it. */
async function worstContrast(preview: Preview): Promise<number> {
  const { orbs } = preview;
  const { loop = SPAN_SECONDS, speed } = orbs.options;
  const area = textArea(preview);
  const ink = fromHex(textColorOf(orbs.palette));
  const page = fromHex(PAGE_COLORS[orbs.palette.theme]);
  let worst = Number.POSITIVE_INFINITY;
  for (let moment = 0; moment < (speed > 0 ? MOMENTS : 1); moment++) {
    const image = await orbs.toImageData({
      height: SAMPLE_HEIGHT,
      time: (moment / MOMENTS) * loop,
    });
    worst = Math.min(worst, worstIn(image, area, ink, page));
    // One moment a task, so that the preview keeps moving.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return worst;
}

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
  let latest = 0;
  const measureSoon = debounce(async () => {
    const turn = ++latest;
    if (preview.frame.offsetHeight === 0) return;
    const ratio = await worstContrast(preview).catch(() => Number.NaN);
    if (turn !== latest) return;
    const [grade, words] = Number.isFinite(ratio) ? verdictOn(ratio) : ['', 'unknown'];
    // Rounded down, so that a figure never reads as a pass when it is not.
    reading.textContent = grade && `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;
    verdict.textContent = words;
    meter.dataset.grade = grade;
    remedy.hidden = !(ratio < AA_TEXT);
  }, SETTLE_MS);
  preview.orbs.addEventListener('change', () => measureSoon());
  const resizes = new ResizeObserver(() => measureSoon());
  resizes.observe(preview.frame);
  resizes.observe(preview.text);
  return meter;
}
