import { Avatar, Style } from '@dicebear/core';
import { allowIf, checkOption, type Rule } from '../../core/options.js';
import { nth, tint } from '../colors.js';
import { cover } from '../outlines.js';
import type { AvatarStyle } from '../types.js';
import { checkComponents, fail, hasOwnCss, readDefinition, xmlCharacters } from './definition.js';

export interface DiceBearArt {
  /** What DiceBear is given for a seed. */
  seed: string;
}

const ID_MENTION = /( id="| href="#|url\(\s*#)(?=[^"<>]*")/gi;
const METADATA = /<metadata.*?<\/metadata>/s;
const COMMENT = /<!--.*?-->/gs;

const anyText: Rule<string> = {
  allowed: 'text',
  read: allowIf((value) => typeof value === 'string'),
};

function base64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** As a picture within the picture, where no selector can reach the page. The credit stays outside. */
function sealed(svg: string): string {
  const image = `<image width="100" height="100" href="data:image/svg+xml;base64,${base64(svg)}"/>`;
  return (METADATA.exec(svg)?.[0] ?? '') + image;
}

/** Inline, with ids of its own; its blend modes stop at the group. */
function inlined(svg: string, id: string): string {
  const tags = svg
    .replace(COMMENT, '')
    .replace(/<[^>]+>/g, (tag) => tag.replace(ID_MENTION, `$1${id}-`));
  return `<g style="isolation:isolate">${tags}</g>`;
}

/** The first line of DiceBear's complaint says where the trouble is; the rest lists what was tried. */
function complaintOf(error: unknown): string {
  const maxLength = 300;
  return (error as Error).message.slice(0, maxLength);
}

/**
 * Makes a style of a DiceBear definition. It needs `@dicebear/core` 11.
 * @param json The definition, or its JSON text of up to 5 MB.
 * @param options DiceBear's own options for every avatar, such as `{ eyesVariant: ['happy'] }`.
 * @throws TypeError for a definition or an option that is wrong.
 */
export function fromDiceBear(
  json: unknown,
  options: Record<string, unknown> = {},
): AvatarStyle<object, DiceBearArt> {
  const definition = readDefinition(json);
  let style: Style;
  try {
    style = new Style(definition);
  } catch (error) {
    fail(`is not valid: ${complaintOf(error)}`, error);
  }
  checkComponents(definition);
  const needsSeal = hasOwnCss(definition);

  function draw(more: Record<string, unknown>): string {
    try {
      const avatar = new Avatar(style, {
        ...options,
        size: 100,
        idRandomization: false,
        ...more,
      });
      // Its options, such as a title, are text too.
      return xmlCharacters(avatar.toString());
    } catch (error) {
      return fail(`cannot be drawn: ${complaintOf(error)}`, error);
    }
  }
  draw({ seed: '' });

  return {
    name: `dicebear:${style.meta().source().name() ?? 'untitled'}`,
    select: ({ seed, namespace }) => ({ seed: namespace ? `${seed} @${namespace}` : seed }),
    render(art, { colors, background, animated, id }) {
      const isThemed = background === 'themed';
      const svg = draw({
        seed: checkOption('seed', anyText, art.seed),
        animation: animated,
        ...(!isThemed && { backgroundColor: [] }),
      });
      const hasGround = style.colors().has('background') || 'backgroundColor' in options;
      const ground = isThemed && !hasGround ? cover(tint(nth(colors, 0))) : '';
      return ground + (needsSeal ? sealed(svg) : inlined(svg, id));
    },
  };
}
