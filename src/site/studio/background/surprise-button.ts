import { announce } from '../../copy-button.js';
import { button, icon } from '../dom.js';
import { type BackgroundStore, withPicture } from './settings.js';
import { surprise } from './surprise.js';

export function surpriseButton(store: BackgroundStore): HTMLElement {
  const element = button('button surprise', icon('sparkle'), () => {
    const picture = surprise(Math.random, store.state);
    // The text stays readable, unless that has been switched off.
    const avoid = store.state.avoid ?? 'text';
    store.set({ ...withPicture(store.state, picture), seed: picture.seed, avoid });
    announce(`A new ${picture.look} picture`, element);
  });
  element.append('Surprise me');
  return element;
}
