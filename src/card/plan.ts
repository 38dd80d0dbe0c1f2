import { directionOf } from '../core/direction.js';
import { MEGABYTE } from '../core/units.js';
import { chooseFonts } from './fonts/choose.js';
import type { Subset } from './fonts/coverage.js';
import { missingGlyphWarning, warnOnConsole } from './fonts/missing.js';
import { typesetterFor } from './fonts/typesetter.js';
import { type CardFrame, frameOf } from './frame.js';
import type { Engine, Host } from './host.js';
import type { CardText } from './layout.js';
import { readLogo } from './logo.js';
import { type CheckedCard, checkStyleTakes, type FileSource, MAX_BYTES } from './options.js';
import { withTheme } from './poster/background.js';
import type { Composition } from './style.js';
import { STYLES } from './styles.js';
import { cleanText, withBreakHints } from './text/clean.js';
import { fitText } from './text/fit.js';
import { withPhraseHints } from './text/phrases.js';
import { ROLES, stylesFor } from './text/style.js';

/** A card as plain data, ready to be outlined or painted. */
export interface CardPlan extends Composition {
  frame: CardFrame;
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

const oneLine = (text = ''): string => cleanText(text).replace(/\n+/g, ' ');

export async function planCard(host: Host, given: CheckedCard): Promise<PlannedCard> {
  checkStyleTakes(given);
  const card = withTheme(given);
  const frame = frameOf(card);
  const texts: Record<CardText, string> = {
    site: oneLine(card.site),
    title: cleanText(card.title),
    subtitle: cleanText(card.subtitle ?? ''),
    label: oneLine(card.label),
    author: oneLine(card.author),
    date: oneLine(card.date),
  };
  const { subsets, uncovered } = chooseFonts(Object.values(texts).join('\n'), card.lang);

  const fonts = await Promise.all(
    (card.fonts ?? []).map((font, index) => bytesOf(host, font, `fonts[${index}]`, MAX_BYTES.font)),
  );
  const logoBytes = card.logo && (await bytesOf(host, card.logo, 'logo', MAX_BYTES.logo));
  const portraitBytes =
    card.authorImage && (await bytesOf(host, card.authorImage, 'authorImage', MAX_BYTES.logo));
  const typesetter = await typesetterFor(host, fonts, [
    logoBytes || undefined,
    portraitBytes || undefined,
  ]);
  const { engine } = typesetter;
  const logo = logoBytes ? await readLogo(engine, logoBytes, card) : undefined;
  const portrait = portraitBytes
    ? await readLogo(engine, portraitBytes, { ...card, option: 'authorImage' })
    : undefined;
  await typesetter.load(subsets);
  const missing = await typesetter.lacking(uncovered);
  if (missing.length > 0) (card.onWarning ?? warnOnConsole)(await missingGlyphWarning(missing));

  const direction = directionOf(`${texts.title} ${texts.subtitle}`) ?? 'ltr';
  const composition = await STYLES[card.style]({
    card,
    frame,
    texts,
    direction,
    logo,
    portrait,
    async fit(role, room, type) {
      const hinted = withBreakHints(texts[role]);
      const text = type?.keepsPhrases ? withPhraseHints(hinted) : hinted;
      if (text === '') return undefined;
      const usual = role === 'title' || role === 'subtitle' ? role : 'site';
      const { weight } = type ?? ROLES[usual];
      const context = { fonts: typesetter.stack(subsets, weight), direction, type };
      return fitText(engine, text, stylesFor(usual, text, context), room);
    },
  });
  const label = [texts.title, texts.subtitle].filter(Boolean).join('\n');
  return { engine, plan: { ...composition, frame, subsets, label } };
}
