import type { Art } from '../card/art.js';
import type { CardStyle } from '../card/options.js';
import type { CardPlan } from '../card/plan.js';
import type { SvgNode } from '../core/svg.js';

/** All of a card that needs the layout engine, and so is made at build time. */
export interface CardSample extends Pick<CardPlan, 'frame' | 'anchor' | 'content' | 'label'> {
  style: CardStyle;
  outlines: SvgNode[];
  /** The colours that the outlines were made in. */
  inks: Pick<Art, 'ink' | 'softInk'>;
}
