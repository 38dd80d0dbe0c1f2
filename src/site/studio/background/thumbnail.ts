// Small stills. They are painted one a task, only while in view, and only once a change has settled.
import debounce from 'debounce';
import type { LookOptions } from 'orbfield';
import { checkOptions } from '../../../core/options.js';
import { DARK_SCHEME } from '../../../core/palette.js';
import { warnOnce } from '../../../core/warn.js';
import { orbsDeclarations } from '../../../orbs/options.js';
import { el } from '../dom.js';
import { paletteOf } from '../palette-controls.js';
import { zoomedScale } from './pattern-zoom.js';
import { nextTask, showImage } from './pixels.js';
import { type BackgroundState, type BackgroundStore, hasFinish, PAGE_COLORS } from './settings.js';

/** Longer than the gaps in a drag. */
const SETTLE_MS = 200;

/** To scale, a pattern would be too fine to see; at its true size, it would hide the look. */
const PATTERN_ZOOM = 0.33;

/** With fewer pixels to a CSS pixel, so fine a pattern is noise. */
const PATTERN_DENSITY = 2;

let queue: Promise<void> = Promise.resolve();

async function paint(canvas: HTMLCanvasElement, given: LookOptions): Promise<void> {
  const finishScale = zoomedScale(given.finishScale, PATTERN_ZOOM);
  const options = checkOptions(orbsDeclarations, { ...given, finishScale });
  const size = { width: canvas.clientWidth, height: canvas.clientHeight };
  const density = Math.max(devicePixelRatio, hasFinish(options) ? PATTERN_DENSITY : 1);
  const { toImageData } = await import('../../../orbs/handle/export-image.js');
  const image = await toImageData(
    { options, size, time: 0, obstacles: [] },
    { height: Math.round(size.height * density) },
  );
  canvas.style.backgroundColor = PAGE_COLORS[paletteOf(options).theme];
  showImage(canvas, image);
}

/** @param optionsFor Gives the picture for a state. The less of the state it uses, the rarer the repaints. */
export function thumbnail(
  store: BackgroundStore,
  optionsFor: (state: BackgroundState) => LookOptions,
): HTMLElement {
  const canvas = el('canvas', { class: 'thumbnail' });
  let isInView = false;
  let isStale = true;

  async function refresh(): Promise<void> {
    if (!isStale || !isInView || refreshSoon.isPending || canvas.clientHeight === 0) return;
    isStale = false;
    await paint(canvas, optionsFor(store.state)).catch((cause) =>
      warnOnce('a thumbnail could not be drawn', cause),
    );
    await nextTask();
  }
  function joinQueue(): void {
    queue = queue.then(refresh);
  }
  const refreshSoon = debounce(joinQueue, SETTLE_MS);
  function outdate(): void {
    isStale = true;
    if (isInView) refreshSoon();
  }

  new IntersectionObserver((entries) => {
    isInView = !!entries.at(-1)?.isIntersecting;
    joinQueue();
  }).observe(canvas);
  store.watchValue(optionsFor, outdate);
  matchMedia(DARK_SCHEME).addEventListener('change', outdate);
  return canvas;
}
