// Which element holds the picture, as a framework adds, moves and replaces them.
import { isCanvas, isImage, isVideo } from '../../image/sample.js';
import { findAll } from '../host/find.js';
import type { Layer } from '../host/layer.js';

export type Picture = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

const isPicture = (element: Element): element is Picture =>
  isImage(element) || isVideo(element) || isCanvas(element);

/** Image components mark their spacers and blurred stand-ins as hidden. */
const isStandIn = (picture: Picture): boolean => picture.matches('[hidden], [aria-hidden=true]');

function pictureIn(holder: Element): Picture | undefined {
  if (isPicture(holder)) return holder;
  const inside = [holder, holder.shadowRoot].flatMap((root) => [
    ...(root?.querySelectorAll<Picture>('img, video, canvas') ?? []),
  ]);
  return inside.find((picture) => !isStandIn(picture)) ?? inside[0];
}

/** Calls back at once if there is a picture, and then whenever it is another element or none. */
export function watchSource(
  source: string | Element,
  layer: Layer,
  onPicture: (picture: Picture | undefined) => void,
  signal: AbortSignal,
): void {
  let present: Picture | undefined;
  const mutations = new MutationObserver((records) => {
    // Animations write `style` in every frame, and so does `cssTarget`.
    if (records.some(({ attributeName }) => attributeName !== 'style')) review();
  });

  function review(): void {
    const near = layer.target;
    const isSelector = typeof source === 'string';
    // In a list of cards, each should take its own picture.
    const holder = isSelector ? (near.querySelector(source) ?? findAll(source, near)[0]) : source;
    const roots = isSelector ? [near.getRootNode(), near.ownerDocument] : [source];
    for (const root of [...roots, holder?.shadowRoot]) {
      if (root) mutations.observe(root, { childList: true, subtree: true, attributes: true });
    }
    const picture = holder && pictureIn(holder);
    if (picture === present) return;
    present = picture;
    onPicture(picture);
  }
  signal.addEventListener('abort', () => mutations.disconnect());
  review();
}
