import type { Anchor } from './align.js';
import type { Art } from './art.js';
import type { CardText, Layout, LayoutRequest } from './layout.js';
import type { Logo } from './logo.js';
import type { CheckedCard } from './options.js';

/** What a style is given: the options, with their theme settled, texts cleaned and files read. */
export interface StyleRequest extends Omit<LayoutRequest, 'anchor'> {
  card: CheckedCard;
  texts: Record<CardText, string>;
  portrait?: Logo;
}

export interface Composition extends Layout {
  anchor: Anchor;
  art: Art;
}

/** A style lays the texts out, and draws the art behind them. */
export type Style = (request: StyleRequest) => Promise<Composition>;
