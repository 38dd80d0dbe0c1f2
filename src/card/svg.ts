import { escapeMarkup, SVG_NAMESPACE } from '../core/markup.js';
import { round, toMarkup } from '../core/svg.js';
import { ID_PREFIX } from './art.js';
import { artNodes } from './art-nodes.js';
import { outlineNodes } from './outlines.js';
import type { PlannedCard } from './plan.js';

/** FNV-1a. Cards that are inlined in one page share its ids, so each derives its own from itself. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

export async function cardSvg(card: PlannedCard): Promise<string> {
  const { frame, art, label } = card.plan;
  const body = [...artNodes(art, frame), ...(await outlineNodes(card))].map(toMarkup).join('');
  const id = `card${fingerprint(body)}-`;
  const viewBox = `0 0 ${round(frame.width, 2)} ${round(frame.height, 2)}`;
  const { width, height } = frame.pixels;
  return (
    `<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${height}" viewBox="${viewBox}"` +
    ` preserveAspectRatio="xMinYMin slice" role="img"><title>${escapeMarkup(label)}</title>` +
    `${body.replaceAll(ID_PREFIX, id)}</svg>`
  );
}
