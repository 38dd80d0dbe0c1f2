import { chooseFonts, type FontChoice } from '../card/fonts/choose.js';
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

/** A server has none of the fonts that an avatar names, so its letters are set in these. */
export async function withFonts(svg: string, engine: Engine, fonts: string[]): Promise<string> {
  async function reset([, attributes = '', text = '', end = '']: RegExpMatchArray, index: number) {
    const [, direction, size, color] = CENTRED.exec(attributes) ?? [];
    if (!size || !end || !/\p{Extended_Pictographic}|\p{RI}|\u20e3/u.test(text)) {
      const others = attributes.replace(/ font-family="[^"]*"/, '');
      return `<text${others} font-family="${fonts.join()}">${text}${end}`;
    }
    // Takumi draws no colour glyph in an SVG's text, but it does write them as outlines.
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
