// The protocol of Gravatar and Libravatar. Its clients expect a picture whatever they send.
import { selectAvatar } from '../../avatar/avatar.js';
import { MAX_SIDE } from '../../avatar/common-options.js';
import type { AvatarOptions } from '../../avatar/options.js';
import type { AvatarSpec } from '../../avatar/types.js';
import { graphemes } from '../../core/graphemes.js';
import { clamp } from '../../core/math.js';
import type { Described } from '../../core/options.js';
import { FORMAT_BY_EXTENSION, type ImageFormat } from '../../node/formats.js';
import { BRIEFLY, emptyResponse } from '../headers.js';
import { idParameter, type Parameters, readParameter } from '../parameters.js';
import { PHOTO_HASH, RATINGS, type Rating } from '../photos/record.js';
import { checked, Refusal, wrongParameter } from '../refusal.js';
import { MEDIA_TYPES, type Resource, withHeaders } from '../resource.js';
import type { Call, Route } from '../route.js';
import { specPicture } from './avatar.js';
import { clavatarEdits, EFFECTS, isDecimal, wordOf } from './clavatar.js';
import { photoPicture } from './photos.js';

const USUAL_SIZE = 80;
const MAX_INITIALS = 3;
const MAX_URL_LENGTH = 2048;

/** There is no GIF encoder, and every client that asks for one reads a PNG. */
const FORMATS = new Map<string, ImageFormat>([...FORMAT_BY_EXTENSION, ['gif', 'png']]);

const STYLES = new Map<string, AvatarOptions>([
  ['identicon', { style: 'identicon' }],
  ['retro', { style: 'pixels' }],
  ['monsterid', { style: 'creature', kind: 'monster' }],
  ['wavatar', { style: 'creature' }],
  ['robohash', { style: 'creature', kind: 'robot' }],
]);

const FIGURE: AvatarOptions = {
  style: 'initials',
  text: '',
  background: '#dcdce4',
  colors: ['#77778a'],
};

const either = (query: URLSearchParams, short: string, long: string): string =>
  (query.get(short) || query.get(long) || '').trim();

function sizeOf(text: string): number {
  return isDecimal(text) ? clamp(Math.floor(Number(text)), 1, MAX_SIDE) : USUAL_SIZE;
}

/** A number in `r` is Clavatar's rotation, and leaves the rating to the long name. */
function ratingOf(query: URLSearchParams): Rating {
  const text = either(query, isDecimal(wordOf(query, 'r')) ? 'rating' : 'r', 'rating');
  return RATINGS.find((rating) => rating === text.toLowerCase()) ?? 'g';
}

/** One flat colour: a shapes spec without its shapes. */
function plainSpec(hash: string, size: number, isBlank: boolean): AvatarSpec {
  const spec = selectAvatar(isBlank ? '' : hash, { style: 'shapes', size });
  const background = isBlank ? 'transparent' : (spec.colors[0] as string);
  return { ...spec, background, art: { ground: 0, shapes: [] } };
}

function defaultSpec(kind: string, hash: string, size: number, query: URLSearchParams): AvatarSpec {
  if (kind === 'mp' || kind === 'mm') return selectAvatar('', { ...FIGURE, size });
  if (kind === 'blank' || kind === 'color') return plainSpec(hash, size, kind === 'blank');
  if (kind !== 'initials') return selectAvatar(hash, { ...STYLES.get(kind), size });

  const [initials, name = ''] = ['initials', 'name'].map((key) => {
    const text = query.get(key)?.trim();
    return text ? readParameter(key, idParameter, text) : undefined;
  });
  const text = initials && graphemes(initials).slice(0, MAX_INITIALS).join('');
  return checked(() => selectAvatar(hash || name, { style: 'initials', name, text, size }));
}

function redirect(address: string, hosts: readonly string[]): Response {
  const url =
    address.length <= MAX_URL_LENGTH && URL.canParse(address) ? new URL(address) : undefined;
  const isPlain =
    url && /^https?:$/.test(url.protocol) && url.username === '' && url.password === '';
  if (!isPlain || !hosts.some((host) => host.toLowerCase() === url.host)) {
    throw wrongParameter(
      'd',
      "a keyword, or a URL on one of this service's redirect hosts",
      address,
    );
  }
  return emptyResponse(302, { location: url.href, 'cache-control': BRIEFLY });
}

function handle(call: Call): ReturnType<Route['handle']> {
  const { query, path, service } = call;
  const [name = '', extension = ''] = (path.hash ?? '').toLowerCase().split('.');
  const hash = PHOTO_HASH.test(name) ? name : '';
  const format = FORMATS.get(extension);
  const size = sizeOf(either(query, 's', 'size'));
  const isAuto = wordOf(query, 'f') === 'auto';
  const forced = either(query, isAuto ? 'forcedefault' : 'f', 'forcedefault');
  const canHavePhoto = hash !== '' && !/^(y|yes|true|1)$/i.test(forced);

  function fallback(): Resource | Response {
    const wanted = either(query, 'd', 'default');
    const kind = wanted.toLowerCase();
    if (kind === '404') throw new Refusal(404, 'there is no photo', { 'cache-control': BRIEFLY });
    if (/[:/]/.test(wanted)) return redirect(wanted, service.settings.redirectHosts);
    // A JPEG cannot be blank.
    const chosen = kind === 'blank' && format === 'jpeg' ? 'png' : (format ?? 'png');
    const generated = specPicture(service, defaultSpec(kind, hash, size, query), chosen);
    // Also while there are no photos: the operator may turn them on.
    return canHavePhoto ? withHeaders(generated, { 'cache-control': BRIEFLY }) : generated;
  }

  const { photos } = service;
  if (!photos || !canHavePhoto) return fallback();
  return photos.find(hash, ratingOf(query)).then((photo) => {
    if (!photo) return fallback();
    const named = format === 'svg' ? undefined : format;
    const edits = { size, ...clavatarEdits(query, size) };
    return photoPicture(call, photo, edits, named ?? (isAuto ? 'auto' : undefined));
  });
}

/** `handle` reads these itself, and falls back where another route would refuse. */
function lenient(label: string, help: string): Described {
  return { type: 'text', label, help, allowed: 'text', read: (value) => value };
}

function withAlias(short: string, long: string, parameter: Described): Parameters {
  return { [short]: parameter, [long]: { ...parameter, help: `the same as ${short}` } };
}

const KEYWORDS = ['404', 'mp', 'mm', 'blank', 'color', 'initials', ...STYLES.keys()];

const parameters = {
  ...withAlias('s', 'size', lenient('Size', 'pixels, clamped to 1–2048; anything else gives 80')),
  ...withAlias(
    'd',
    'default',
    lenient('Default', `what stands in for a photo: ${KEYWORDS.join(', ')} or a URL`),
  ),
  ...withAlias(
    'f',
    'forcedefault',
    lenient('Force default', 'with y, the default shows even if there is a photo'),
  ),
  ...withAlias('r', 'rating', lenient('Rating', `the strongest to show: ${RATINGS.join(', ')}`)),
  initials: lenient('Initials', 'for d=initials: the letters'),
  name: lenient('Name', 'for d=initials: whose they are'),
};

/** The short names mean more where there can be a photo. */
function extended(name: string, more: string): Parameters {
  const { label, help } = (parameters as Parameters)[name] as Described;
  return { [name]: lenient(label, `${help}; ${more}`) };
}

const photoParameters = {
  ...extended('d', `or an effect on the photo: ${[...EFFECTS.keys()].join(', ')}`),
  ...extended('f', "with auto, the photo's format follows the Accept header"),
  ...extended('r', 'or a number of degrees to turn the photo clockwise'),
  rc: lenient('Round corners', 'with y, the photo is a circle'),
  b: lenient('Border', 'the CSS colour of a border around the photo'),
  q: lenient('Quality', 'with auto, the photo is a smaller file'),
};

const withoutHash: Route = {
  method: 'GET',
  path: '/avatar',
  summary: "Gravatar's default picture",
  parameters,
  answers: { 200: 'The picture', 302: 'To the URL in d', 404: 'There is no photo, and d is 404' },
  gives: Object.values(MEDIA_TYPES),
  hasStandIn: true,
  handle,
};

export const gravatarRoutes: Route[] = [
  withoutHash,
  {
    ...withoutHash,
    path: '/avatar/{hash}',
    summary: 'A photo or a default picture, as Gravatar, Libravatar and Clavatar serve it',
    parameters: {
      hash: lenient('Hash', 'the MD5 or SHA-256 of an address, with or without an extension'),
      ...parameters,
      ...photoParameters,
    },
  },
];
