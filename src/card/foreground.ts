import type { Node } from '@takumi-rs/core';
import type { Box } from './frame.js';
import type { CardPlan } from './plan.js';
import { textNode } from './text/style.js';

export function placedAt({ x, y, width, height }: Box): NonNullable<Node['style']> {
  return { position: 'absolute', left: x, top: y, width, height };
}

/** The text and the logo, for Takumi to outline or to paint. */
export function foregroundNodes({ blocks, logo, art }: CardPlan): Node[] {
  const texts = blocks.map(({ role, text, style, align, column }) =>
    textNode(text, style, {
      ...placedAt(column),
      textAlign: align,
      color: role === 'subtitle' ? art.softInk : art.ink,
    }),
  );
  if (!logo) return texts;
  return [...texts, { type: 'image', src: logo.bytes, style: placedAt(logo) }];
}

export function fontsOf({ blocks }: CardPlan): string[] {
  return blocks[0]?.style.fonts ?? [];
}
