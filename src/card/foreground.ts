import type { Node } from '@takumi-rs/core';
import type { Box } from './frame.js';
import type { CardPlan } from './plan.js';
import { textNode } from './text/style.js';

export function placedAt({ x, y, width, height }: Box): NonNullable<Node['style']> {
  return { position: 'absolute', left: x, top: y, width, height };
}

/** The text, the logo and the portrait, for Takumi to outline or to paint. */
export function foregroundNodes({ blocks, logo, portrait, art }: CardPlan): Node[] {
  const texts = blocks.map(({ role, text, style, align, column }) =>
    textNode(text, style, {
      ...placedAt(column),
      textAlign: align,
      color: role === 'subtitle' ? art.softInk : art.ink,
    }),
  );
  const pictures: Node[] = [];
  if (logo) pictures.push({ type: 'image', src: logo.bytes, style: placedAt(logo) });
  if (portrait) {
    const style: Node['style'] = { ...placedAt(portrait), borderRadius: '50%', objectFit: 'cover' };
    pictures.push({ type: 'image', src: portrait.bytes, style });
  }
  return [...texts, ...pictures];
}

export function fontsOf({ blocks }: CardPlan): string[] {
  return blocks[0]?.style.fonts ?? [];
}
