import { createElement, type HTMLAttributes, type ReactElement, useId } from 'react';
import { allOptions } from '../../avatar/all-options.js';
import { createAvatar } from '../../avatar/avatar.js';
import { type AvatarOptions, optionsOf } from '../../avatar/options.js';
import { styleOf } from '../../avatar/styles/registry.js';
import type { AvatarSeed } from '../../avatar/types.js';
import { languageOption } from '../../core/language-option.js';
import { reject } from '../../core/options.js';
import type { Nullable } from '../option-types.js';
import { withoutUnset } from '../without-unset.js';
import { componentStyle } from './implied-style.js';
import { photoStyle } from './photo.js';

/** The options, and anything that a `span` takes. */
export interface OrbAvatarProps
  extends Omit<AvatarOptions, 'style'>,
    Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** Default: `name`, or else the component's place in the tree. */
  seed?: AvatarSeed;
  /** The `style` option. `style` itself is CSS, as on any element. */
  avatarStyle?: AvatarOptions['style'];
  /** A photo to lay over the avatar, which still shows if the photo is missing or blank. */
  src?: string | null;
}

const SIDES = /width="(\d+)" height="(\d+)"/;

/** Copies of one picture share ids, and a browser draws none of them right if the first is hidden. */
function withOwnIds(svg: string, place: string): string {
  const id = /(?<= id=")o\d+-\d+/.exec(svg)?.[0];
  return id ? svg.replaceAll(id, `${id}-${place.replace(/\W/g, '')}`) : svg;
}

/** An avatar. It has no state and no effects, so it works as a server component. */
export function OrbAvatar(props: Nullable<OrbAvatarProps>): ReactElement {
  const { seed, avatarStyle, src, style, lang, ...rest } = withoutUnset<OrbAvatarProps>(props);
  const place = useId();
  const chosen = styleOf(avatarStyle ?? componentStyle((name) => Reflect.get(rest, name)));
  const declared = optionsOf(chosen);
  const entries = Object.entries(rest);
  const options: AvatarOptions = Object.fromEntries(entries.filter(([name]) => name in declared));
  // HTML's own attribute too, which may be empty or a private tag.
  options.lang = languageOption.read(lang);
  // Another style's options are left out, so that a style can be switched alone.
  const attributes = entries.filter(([name]) => !(name in declared || name in allOptions));

  if (typeof style === 'string') reject('style', 'CSS as an object; see avatarStyle', style);
  const drawn = createAvatar(seed ?? options.name ?? place, { ...options, style: chosen });
  const svg = withOwnIds(drawn, place);
  const [, width, height] = SIDES.exec(svg) ?? [];
  const box = {
    display: 'inline-block',
    position: 'relative',
    verticalAlign: 'middle',
    flex: 'none',
    width: Number(width),
    aspectRatio: `${width} / ${height}`,
  } as const;
  return createElement(
    'span',
    { ...Object.fromEntries(attributes), lang, style: { ...box, ...style } },
    createElement('span', {
      style: { position: 'absolute', inset: 0, display: 'flex' },
      // Safe, because createAvatar escapes all of a user's text.
      dangerouslySetInnerHTML: { __html: svg.replace(SIDES, 'width="100%" height="100%"') },
    }),
    src ? createElement('span', { style: photoStyle(src, options.shape) }) : null,
  );
}
