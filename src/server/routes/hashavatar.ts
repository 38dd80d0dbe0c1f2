// What hashavatar's URLs say, in the terms of an avatar's options.
import { renderAvatar } from '../../avatar/avatar.js';
import { mix, WHITE } from '../../avatar/colors.js';
import { impliedStyle } from '../../avatar/implied-style.js';
import { withNamedColors } from '../../avatar/named-colors.js';
import { type AvatarOptions, commonOptions } from '../../avatar/options.js';
import type { AvatarSpec } from '../../avatar/types.js';
import { cssColorOption } from '../../core/css-color-options.js';
import { choiceOption, type Declaration } from '../../core/options.js';
import { idParameter, readParameters } from '../parameters.js';

/** hashavatar's defaults. To name them is to name no namespace. */
const USUAL_TENANT = 'public';
const USUAL_VERSION = 'v2';

const NO_ACCENT = 'default';

/** `crimson` and `gold` are CSS's own. */
const ACCENTS = {
  [NO_ACCENT]: NO_ACCENT,
  'neon-mint': '#2bf0a8',
  'pastel-pink': '#ffb3d1',
  crimson: '#dc143c',
  gold: '#ffd700',
  'deep-sea-blue': '#1460aa',
};

/** `dark` is no darker, or a creature's outline would be lost in it. */
const BACKGROUNDS = { dark: '#2e3348', light: '#f1f3f8' };

/** How far towards white an accent goes, to be a ground. */
const GROUND_TINT = 0.45;

/** The colour parameter, with more names for colours. */
function withNames<Color extends Declaration<string>>(
  color: Color,
  names: Record<string, string>,
): Color {
  const name = choiceOption(...Object.keys(names));
  return {
    ...color,
    allowed: `${name.allowed} or ${color.allowed.replace(/^one of /, '')}`,
    read: (value) => (name.read(value) ? names[value as string] : color.read(value)),
  };
}

export const backgroundParameter = withNames(commonOptions.background, BACKGROUNDS);

const color = {
  ...withNames(withNamedColors(cssColorOption), ACCENTS),
  label: 'Colour',
  help: "a creature's accent; if it wears nothing of that colour, its themed ground or else its body takes it",
};

const identityParameters = {
  tenant: {
    ...idParameter,
    default: USUAL_TENANT,
    label: 'Tenant',
    help: 'gives every id another avatar, as a part of the namespace',
  },
  style_version: {
    ...idParameter,
    default: USUAL_VERSION,
    label: 'Style version',
    help: 'another part of the namespace',
  },
};

export const hashavatarParameters = {
  ...identityParameters,
  algorithm: {
    ...choiceOption('sha512'),
    label: 'Algorithm',
    help: "accepted for hashavatar's clients; it changes nothing",
  },
  color,
};

/** Such as `acme/v2`. The parts are escaped, so that no two tenants share one. */
export function namespaceOf(query: URLSearchParams, own?: string): string | undefined {
  const { tenant = USUAL_TENANT, style_version: version = USUAL_VERSION } = readParameters<
    Record<string, string>
  >(query, identityParameters);
  if (tenant === USUAL_TENANT && version === USUAL_VERSION) return own;
  const parts = [tenant, version].map(encodeURIComponent);
  return (own ? [...parts, own] : parts).join('/');
}

/** The accent that `color` asks for. It yields to `accent`, and is a stray tag to other styles. */
export function accentOf(query: URLSearchParams, options: AvatarOptions): string | undefined {
  const style = options.style ?? impliedStyle(options);
  const isUndecided = !options.style && style === 'orb';
  if (options.accent || !(style === 'creature' || isUndecided)) return undefined;
  // A wrong one is ignored, since URLs with any `color` are in use and must go on giving a picture.
  const given = color.read(query.get('color'));
  return given === NO_ACCENT ? undefined : given;
}

/** hashavatar's users expect to see their colour, also on a creature that wears nothing. */
export function showingAccent(spec: AvatarSpec, accent: string): AvatarSpec {
  if (renderAvatar(spec).includes(accent)) return spec;
  if (spec.background === 'themed') return { ...spec, background: mix(accent, WHITE, GROUND_TINT) };
  return { ...spec, colors: [accent, ...spec.colors.slice(1)] };
}

/** A link's answer, under the names that hashavatar's clients read. */
export function hashavatarFields(
  link: Record<'url' | 'key' | 'type', string>,
  seconds: number,
  tag: string,
): Record<string, string | number> {
  return {
    signed_url: link.url,
    expires_in_seconds: seconds,
    object_key: link.key,
    content_type: link.type,
    cache_key: tag,
  };
}
