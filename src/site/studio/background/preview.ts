import { createOrbs, type Orbs, type OrbsOptions } from 'orbfield';
import { textColorOf } from '../../text-color.js';
import { el } from '../dom.js';
import { frameOf, SCREEN_WIDTHS } from './frames.js';
import { describeZoom, zoomedScale } from './pattern-zoom.js';
import { sampleText } from './sample-text.js';
import { type BackgroundStore, hasFinish, optionsOf, PAGE_COLORS } from './settings.js';

export interface Preview {
  orbs: Orbs;
  /** The box that the orbs fill. */
  frame: HTMLElement;
  text: HTMLElement;
  /** Says at what scale a finish's pattern shows. */
  scaleNote: HTMLElement;
}

/** Mounted once; every change after that is an update. */
export function mountPreview(place: HTMLElement, store: BackgroundStore): Preview {
  const text = sampleText(store);
  const frame = el('div', { class: 'frame', id: 'preview' }, text);
  const scaleNote = el('p', { class: 'hint' });
  place.append(frame);

  let zoom = 1;
  function measure(): void {
    // In a tab that is closed, it has no size.
    if (frame.clientWidth === 0) return;
    const isFullScreen = frame.parentElement !== place;
    zoom = isFullScreen ? 1 : frame.clientWidth / SCREEN_WIDTHS[frameOf(store)];
  }
  store.watchValue(
    () => frameOf(store),
    (shape) => {
      frame.classList.toggle('phone', shape === 'phone');
      measure();
    },
  );

  function shownOptions(): OrbsOptions {
    const { state } = store;
    const finishScale = hasFinish(state) ? zoomedScale(state.finishScale, zoom) : undefined;
    return { ...optionsOf(state), finishScale };
  }
  const orbs = createOrbs(frame, shownOptions());
  function update(): void {
    orbs.update(shownOptions());
    if (!hasFinish(store.state)) return;
    const screenWidth = SCREEN_WIDTHS[frameOf(store)];
    scaleNote.textContent = describeZoom(store.state.finishScale, zoom, screenWidth);
  }
  // Set here, not through `cssTarget`: only these two need restyling during a drag.
  function showColors(): void {
    frame.style.color = textColorOf(orbs.palette);
    frame.style.backgroundColor = PAGE_COLORS[orbs.palette.theme];
  }
  showColors();
  orbs.addEventListener('change', showColors);
  store.watchValue(optionsOf, update);
  new ResizeObserver(() => {
    measure();
    if (hasFinish(store.state)) update();
  }).observe(frame);
  return { orbs, frame, text, scaleNote };
}
