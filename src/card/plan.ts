import { directionOf } from '../core/direction.js';
import { MEGABYTE } from '../core/units.js';
import { type Anchor, anchorOf, resolveAlign } from './align.js';
import type { Art } from './art.js';
import { chooseFonts } from './fonts/choose.js';
import type { Subset } from './fonts/coverage.js';
import { missingGlyphWarning, warnOnConsole } from './fonts/missing.js';
import { typesetterFor } from './fonts/typesetter.js';
import { type CardFrame, frameOf } from './frame.js';
import type { Engine, Host } from './host.js';
import { type Layout, layOut } from './layout.js';
import { readLogo } from './logo.js';
import { type CheckedCard, type FileSource, MAX_BYTES } from './options.js';
import { seedsOf } from './seeds.js';
import { STYLES } from './styles.js';
import { cleanText, withBreakHints } from './text/clean.js';
import { fitText } from './text/fit.js';
import { ROLES, stylesFor, type TextRole } from './text/style.js';

/** A card as plain data, ready to be outlined or painted. */
export interface CardPlan extends Layout {
  frame: CardFrame;
  anchor: Anchor;
  art: Art;
  /** The package's fonts that its text uses. */
  subsets: Subset[];
  /** What it says, for those who cannot see it. */
  label: string;
}

/** A plan, and the engine that holds its fonts. */
export interface PlannedCard {
  plan: CardPlan;
  engine: Engine;
}

async function bytesOf(
  host: Host,
  source: FileSource,
  option: string,
  maxBytes: number,
): Promise<Uint8Array> {
  if (typeof source === 'string' || 'href' in source)
    return host.readFile(source, option, maxBytes);
  if (source.byteLength > maxBytes) {
    throw new TypeError(`orbfield: ${option} must be at most ${maxBytes / MEGABYTE} MB`);
  }
  return ArrayBuffer.isView(source) ? source : new Uint8Array(source);
}

export async function planCard(host: Host, card: CheckedCard): Promise<PlannedCard> {
  const frame = frameOf(card);
  const texts: Record<TextRole, string> = {
    site: cleanText(card.site ?? '').replace(/\n+/g, ' '),
    title: cleanText(card.title),
    subtitle: cleanText(card.subtitle ?? ''),
  };
  const { subsets, uncovered } = chooseFonts(Object.values(texts).join('\n'), card.lang);

  const fonts = await Promise.all(
    (card.fonts ?? []).map((font, index) => bytesOf(host, font, `fonts[${index}]`, MAX_BYTES.font)),
  );
  const typesetter = await typesetterFor(host, fonts);
  const { engine } = typesetter;
  const logoBytes = card.logo && (await bytesOf(host, card.logo, 'logo', MAX_BYTES.logo));
  const logo = logoBytes ? await readLogo(engine, logoBytes, card) : undefined;
  await typesetter.load(subsets);
  const missing = await typesetter.lacking(uncovered);
  if (missing.length > 0) (card.onWarning ?? warnOnConsole)(await missingGlyphWarning(missing));

  const seeds = seedsOf(card);
  const direction = directionOf(`${texts.title} ${texts.subtitle}`) ?? 'ltr';
  const alignX = resolveAlign('x', card.alignX, seeds.align);
  const anchor = anchorOf(alignX, resolveAlign('y', card.alignY, seeds.align), direction);
  const layout = await layOut({
    frame,
    anchor,
    direction,
    logo,
    async fit(role, room) {
      const text = withBreakHints(texts[role]);
      if (text === '') return undefined;
      const context = { fonts: typesetter.stack(subsets, ROLES[role].weight), direction };
      return fitText(engine, text, stylesFor(role, text, context), room);
    },
  });

  const { hue, colors, theme } = card;
  const { content } = layout;
  const art = STYLES[card.style]({ frame, seeds, anchor, content, hue, colors, theme });
  const label = [texts.title, texts.subtitle].filter(Boolean).join('\n');
  return { engine, plan: { ...layout, frame, anchor, art, subsets, label } };
}
