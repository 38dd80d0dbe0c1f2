import { type CardOptions, type CheckedCard, cardDeclarations } from '../card/options.js';
import { paintCard } from '../card/paint.js';
import { planCard } from '../card/plan.js';
import { cardSvg } from '../card/svg.js';
import { checkOptions, type Declarations } from '../core/options.js';
import { encodingOf, type FormatOptions, formatDeclarations, svgBytes } from './formats.js';
import { nodeHost } from './host.js';

export interface RenderCardOptions extends CardOptions, FormatOptions {}

export const renderCardDeclarations: Declarations<CheckedCard & Required<FormatOptions>> = {
  ...cardDeclarations,
  ...formatDeclarations,
};

/**
 * A social card as the bytes of a PNG, JPEG, WebP or SVG file.
 * Rejects with a TypeError for a wrong option.
 */
export async function renderCard(options: RenderCardOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { format, quality, ...card } = checkOptions(renderCardDeclarations, options);
  const planned = await planCard(nodeHost, card);
  if (format === 'svg') return svgBytes(await cardSvg(planned));
  return paintCard(planned, encodingOf(format, quality));
}
