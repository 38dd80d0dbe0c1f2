// The preview's frames. Each is a scale model of a real screen.
import type { Size } from '../../../core/size.js';
import { icon } from '../dom.js';
import { radioGroup } from '../radio-group.js';
import type { BackgroundStore } from './settings.js';

export type FrameName = 'desktop' | 'phone';

/** In CSS pixels. */
export const SCREENS: Record<FrameName, Size> = {
  desktop: { width: 1440, height: 810 },
  phone: { width: 396, height: 704 },
};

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
