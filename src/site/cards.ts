// The landing page's posters. Their text was outlined at build time; the art follows the page.
import { samples } from 'virtual:card-samples';
import type { LookOptions } from 'orbfield';
import { paintPicture } from '../card/poster/picture.js';
import { warnOnce } from '../core/warn.js';
import type { CardSample } from './card-sample.js';
import type { PageBackground } from './page-background.js';
import { pageLook } from './page-look.js';
import { showNodes, svgElement } from './show-svg.js';

/** The first is the page's own picture. The second shows its hue in another look and theme. */
function backgroundOf({ choice, orbs }: PageBackground, index: number): LookOptions {
  const isDark = (orbs.palette.theme === 'dark') === (index === 0);
  const other = choice.look === 'silk' ? 'glow' : 'silk';
  const look = index === 0 ? choice.look : other;
  // The page's staging is for its own headline; a poster has its own.
  const { size, angle, ...background } = pageLook({ ...choice, look }, isDark ? 'dark' : 'light');
  return background;
}

function showCard(holder: Element, sample: CardSample, wanted: () => LookOptions): () => void {
  const { frame, label, outlines } = sample;
  const canvas = document.createElement('canvas');
  const text = svgElement('svg');
  text.setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
  text.setAttribute('role', 'img');
  text.setAttribute('aria-label', `A card that says: ${label}`);
  showNodes(text, outlines);
  holder.append(canvas, text);

  let isInView = false;
  let latest = '';
  async function paint(): Promise<void> {
    const background = wanted();
    const key = JSON.stringify(background);
    // A sharp look takes long enough to disturb the page's own change, which is what is being watched.
    if (key === latest || (latest && !isInView)) return;
    latest = key;
    const { picture, ink } = await paintPicture({ ...sample, background });
    if (key !== latest) return;
    const { data, width, height } = picture;
    Object.assign(canvas, { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
    text.style.color = ink;
  }
  const update = (): void => void paint().catch((error) => warnOnce('a card is not drawn', error));
  new IntersectionObserver((entries) => {
    isInView = !!entries.at(-1)?.isIntersecting;
    update();
  }).observe(holder);
  return update;
}

export function showCards(page: PageBackground): void {
  document.querySelectorAll('.sample-card').forEach((holder, index) => {
    page.follow(showCard(holder, samples[index] as CardSample, () => backgroundOf(page, index)));
  });
}
