import { lettering } from '../avatar/styles/initials.js';
import { chooseFonts, type FontChoice } from '../card/fonts/choose.js';
import { has } from '../card/fonts/coverage.js';
import type { Engine } from '../card/host.js';
import { unescapeMarkup } from '../core/markup.js';

const TEXT = /<text\b([^>]*)>([^<]*)(<\/text>)?/g;

/** The attributes of the `initials` style's text, which is centred in the box. */
const CENTRED = /^ x="50" .*direction="(ltr|rtl)".* font-size="(\d+)".* fill="(#\w+)"$/;

const BOX = { width: 100, height: 100 };

/** The package's fonts that an SVG's text needs. */
export function fontsFor(svg: string): FontChoice {
  const texts = Array.from(svg.matchAll(TEXT), ([, , text = '']) => unescapeMarkup(text));
  return texts.length > 0 ? chooseFonts(texts.join(' ')) : { subsets: [], uncovered: [] };
}

/** The SVG with the figure in place of initials that no font has, and the characters at fault. */
export function withFigures(svg: string): { drawable: string; replaced: string[] } {
  const replaced = new Set<string>();
  const drawable = svg.replace(TEXT, (element, attributes: string, text: string, end?: string) => {
    const ink = CENTRED.exec(attributes)?.[3];
    if (!ink || !end) return element;
    const { uncovered } = chooseFonts(unescapeMarkup(text));
    for (const character of uncovered) replaced.add(character);
    return uncovered.length > 0 ? lettering('', ink) : element;
  });
  return { drawable, replaced: [...replaced] };
}

/** In an SVG's text, Takumi draws no colour glyph, and cannot shape marks across two fonts. */
function needsOutlines(text: string): boolean {
  if (/\p{Extended_Pictographic}|\p{RI}|\u20e3/u.test(text)) return true;
  if (!/\p{M}/u.test(text)) return false;
  return !chooseFonts(text).subsets.some((subset) => [...text].every((one) => has(subset, one)));
}

/** A server has none of the fonts that an avatar names, so its letters are set in these. */
export async function withFonts(svg: string, engine: Engine, fonts: string[]): Promise<string> {
  async function reset([, attributes = '', text = '', end = '']: RegExpMatchArray, index: number) {
    const [, direction, size, color] = CENTRED.exec(attributes) ?? [];
    if (!size || !end || !needsOutlines(unescapeMarkup(text))) {
      const others = attributes.replace(/ font-family="[^"]*"/, '');
      return `<text${others} font-family="${fonts.join()}">${text}${end}`;
    }
    const style = {
      ...BOX,
      color,
      direction: direction as 'ltr' | 'rtl',
      fontFamily: fonts.join(),
      fontSize: Number(size),
      fontWeight: 600,
      lineHeight: `${BOX.height}px`,
      textAlign: 'center',
    } as const;
    const node = { type: 'text', text: unescapeMarkup(text), style } as const;
    const outlines = await engine.renderSvg(node, { ...BOX, fontFamilies: fonts });
    return outlines.replace(/ id="| href="#/g, `$&text${index}-`);
  }

  const texts = await Promise.all(Array.from(svg.matchAll(TEXT), reset));
  return svg.replace(TEXT, () => texts.shift() as string);
}
