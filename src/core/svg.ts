import { type Rgba, toHex } from './color.js';

/** An element of a picture. Values are numbers, colours and ids; never a user's text. */
export interface SvgNode {
  tag: string;
  attributes: Record<string, string | number>;
  children: SvgNode[];
}

export function node(
  tag: string,
  attributes: SvgNode['attributes'],
  ...children: SvgNode[]
): SvgNode {
  return { tag, attributes, children };
}

export function round(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

export function toMarkup({ tag, attributes, children }: SvgNode): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  const rest = children.length > 0 ? `>${children.map(toMarkup).join('')}</${tag}>` : '/>';
  return `<${tag}${pairs.join('')}${rest}`;
}

export function gradientStop(offset: number, [red, green, blue]: Rgba, opacity: number): SvgNode {
  return node('stop', {
    offset: round(offset, 4),
    'stop-color': toHex([red, green, blue, 1]),
    'stop-opacity': round(opacity, 3),
  });
}
