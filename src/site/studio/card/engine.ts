// Loaded only when the card tab opens: this brings the fonts' catalogue and the WebAssembly.
import { artNodes } from '../../../card/art-nodes.js';
import { browserHost } from '../../../card/browser-host.js';
import type { CardText } from '../../../card/layout.js';
import { type CardOptions, checkCard } from '../../../card/options.js';
import { outlineNodes } from '../../../card/outlines.js';
import { paintCard } from '../../../card/paint.js';
import { type CardPlan, planCard } from '../../../card/plan.js';
import { cardSvg } from '../../../card/svg.js';
import type { SvgNode } from '../../../core/svg.js';

import type { FileFormat } from '../download.js';

export interface Proof {
  plan: CardPlan;
  art: SvgNode[];
  outlines: SvgNode[];
  warning?: string;
}

/** @param unset Texts that get their room but are not drawn, because a field shows them. */
export async function proofOf(options: CardOptions, unset: CardText[]): Promise<Proof> {
  let warning: string | undefined;
  const onWarning: CardOptions['onWarning'] = ({ message }) => {
    warning = warning ? `${warning} ${message}` : message;
  };
  const { plan, engine } = await planCard(
    browserHost,
    checkCard({ ...options, scale: 1, onWarning }),
  );
  const blocks = plan.blocks.filter(({ role }) => !unset.includes(role));
  const outlines = await outlineNodes({ engine, plan: { ...plan, blocks } });
  return { plan, art: artNodes(plan.art, plan.frame), outlines, warning };
}

export async function fileOf(options: CardOptions, format: FileFormat): Promise<Blob> {
  // The preview has shown the warning already.
  const card = await planCard(browserHost, checkCard({ ...options, onWarning: () => {} }));
  if (format === 'svg') return new Blob([await cardSvg(card)], { type: 'image/svg+xml' });
  return new Blob([await paintCard(card, { format })], { type: 'image/png' });
}
