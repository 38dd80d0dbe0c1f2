// The peer for cards: Satori and resvg on an equal card.
import { readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { type CSSProperties, createElement, type ReactElement } from 'react';
import satori, { type Font } from 'satori';
import { artNodes } from '../src/card/art-nodes.js';
import type { CardPlan } from '../src/card/plan.js';
import { node, type SvgNode, toMarkup } from '../src/core/svg.js';

const fonts = ([400, 600, 800] as const).map(
  (weight): Font => ({
    name: 'Poppins',
    weight,
    data: readFileSync(
      `node_modules/@fontsource/poppins/files/poppins-latin-${weight}-normal.woff`,
    ),
  }),
);

function toElement({ tag, attributes, children }: SvgNode): ReactElement {
  return createElement(tag, attributes, ...children.map(toElement));
}

/**
 * The peer gets the text's size and place, and the art's geometry, for nothing. The glass's shadow
 * is left out, because a blur filter at full size would cost it more than all the rest. A poster's
 * picture, which it could not draw, is given to it ready made, as a small PNG.
 * @param isTuned The art bypasses Satori, which would hand it to resvg as an embedded picture.
 */
export function satoriCard(plan: CardPlan, isTuned: boolean): () => Promise<Uint8Array> {
  const { frame, art, blocks } = plan;
  const plainArt = artNodes(art, frame).filter(({ attributes }) => !attributes.filter);
  const viewBox = `0 0 ${frame.width} ${frame.height}`;
  // resvg leaves out a picture that lies inside another picture.
  const src = plainArt.find(({ tag }) => tag === 'image')?.attributes.href;
  const artElement = src
    ? createElement('img', { src, ...frame.pixels })
    : toElement(node('svg', { ...frame.pixels, viewBox }, ...plainArt));
  const artMarkup = plainArt.map(toMarkup).join('');
  const texts = blocks.map(({ text, style, column, align, role }) => {
    const css: CSSProperties = {
      position: 'absolute',
      left: column.x,
      top: column.y,
      width: column.width,
      fontSize: style.size,
      fontWeight: style.weight,
      lineHeight: `${style.lineHeight}px`,
      letterSpacing: style.letterSpacing,
      textAlign: align,
      justifyContent: { left: 'flex-start', center: 'center', right: 'flex-end' }[align],
      color: role === 'subtitle' ? art.softInk : art.ink,
    };
    return createElement('div', { style: css }, text);
  });
  const style = { display: 'flex', ...frame.pixels };
  const page = createElement('div', { style }, isTuned ? null : artElement, ...texts);
  return async () => {
    const svg = await satori(page, { ...frame.pixels, fonts });
    const whole = isTuned ? svg.replace(/^<svg[^>]*>/, (start) => start + artMarkup) : svg;
    return new Resvg(whole, { font: { loadSystemFonts: false } }).render().asPng();
  };
}
