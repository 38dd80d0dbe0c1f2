// The preview's frames. Each is a scale model of a real screen.
import { icon } from '../dom.js';
import { radioGroup } from '../radio-group.js';
import type { BackgroundStore } from './settings.js';

export type FrameName = 'desktop' | 'phone';

/** In CSS pixels. */
export const SCREEN_WIDTHS: Record<FrameName, number> = { desktop: 1440, phone: 390 };

export function frameOf(store: BackgroundStore): FrameName {
  return store.view.frame === 'phone' ? 'phone' : 'desktop';
}

export function frameControl(store: BackgroundStore): HTMLElement {
  const { element, show } = radioGroup<FrameName>(
    'Frame',
    [
      { value: 'desktop', label: 'Desktop', picture: icon('desktop') },
      { value: 'phone', label: 'Phone', picture: icon('phone') },
    ],
    (frame) => store.setView({ frame }),
  );
  element.classList.add('segments', 'wordless');
  store.watchValue(() => frameOf(store), show);
  return element;
}
