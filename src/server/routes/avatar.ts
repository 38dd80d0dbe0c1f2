import { allOptions } from '../../avatar/all-options.js';
import { selectAvatar } from '../../avatar/avatar.js';
import { avatarTextOption } from '../../avatar/common-options.js';
import type { AvatarOptions } from '../../avatar/options.js';
import type { InitialsArt } from '../../avatar/styles/initials.js';
import { STYLE_NAMES, styleOption } from '../../avatar/styles/registry.js';
import type { AvatarSpec } from '../../avatar/types.js';
import { choiceOption } from '../../core/options.js';
import { encodeAvatar } from '../../node/encode-avatar.js';
import type { ImageFormat } from '../../node/formats.js';
import { LIMITS } from '../limits.js';
import { withMissingGlyphs } from '../missing-glyphs.js';
import {
  encodingParameters,
  formatParameter,
  idParameter,
  type Parameters,
  readParameter,
  readParameters,
} from '../parameters.js';
import { checked } from '../refusal.js';
import { MEDIA_TYPES, picture, type Resource } from '../resource.js';
import { type Call, inFormat, type Route, type Service } from '../route.js';
import { checkSignature } from '../secrets.js';
import {
  accentOf,
  backgroundParameter,
  hashavatarParameters,
  namespaceOf,
  showingAccent,
} from './hashavatar.js';

export const signatureParameter = {
  ...avatarTextOption,
  label: 'Signature',
  help: 'what signUrl adds, if the service has a signing key',
};

const optionParameters: Parameters = {
  // No default, or a generated client would send one that overrules what the options imply.
  style: {
    ...styleOption,
    default: undefined,
    help: `${styleOption.help} (default: the one that the other options belong to, or orb)`,
  },
  ...allOptions,
  background: backgroundParameter,
  ...encodingParameters,
};

export const avatarParameters: Parameters = {
  id: { ...idParameter, help: `${idParameter.help}. It is required, unless there is a text` },
  ...optionParameters,
  ...hashavatarParameters,
};

const kinds = allOptions.kind?.choices ?? [];

const lookParameter = {
  ...choiceOption(...STYLE_NAMES, ...kinds),
  label: styleOption.label,
  help: 'a style, or a kind of creature',
};

interface Given extends AvatarOptions {
  format?: ImageFormat | 'auto';
  quality?: number;
}

export function specPicture(
  service: Service,
  spec: AvatarSpec,
  format: ImageFormat,
  quality?: number,
): Resource {
  const options = { format, quality };
  // The warning would put a part of a name in the log.
  const encode = (): Promise<Uint8Array> => encodeAvatar(spec, { ...options, onWarning() {} });
  function make(): Promise<Uint8Array> {
    if (format === 'svg') return encode();
    const isLarge = spec.width * spec.height > LIMITS.usualAvatarPixels;
    return isLarge
      ? service.drawLarge({ kind: 'avatar', spec, options })
      : service.queues.avatar(encode);
  }
  // Without the seed: a bucket's keys are made from this too, and seeds may share a picture.
  const identity = ['avatar', { ...spec, seed: '' }, quality];
  const resource = picture(identity, format, make);
  // An SVG's letters are set by whoever shows it.
  const drawsLetters = spec.style === 'initials' && format !== 'svg';
  return drawsLetters ? withMissingGlyphs(resource, (spec.art as InitialsArt).text) : resource;
}

/** @param fixed What the path has settled, over the query. */
export function avatarPicture(
  call: Call,
  id: string | null | undefined,
  fixed: Given = {},
): Resource {
  const given = { ...readParameters<Given>(call.query, optionParameters), ...fixed };
  const { format = 'png', quality, ...options } = given;
  const seed = readParameter('id', idParameter, id || options.text || '');
  const namespace = namespaceOf(call.query, options.namespace);
  const spec = checked(() => {
    const accent = accentOf(call.query, options);
    if (!accent) return selectAvatar(seed, { ...options, namespace });
    return showingAccent(selectAvatar(seed, { ...options, namespace, accent }), accent);
  });
  return inFormat(call, format, (chosen) => specPicture(call.service, spec, chosen, quality));
}

/** A title is a stranger's words too, in the tab of whoever opens the SVG. */
function checkTitle({ query, service }: Call): void {
  if (query.get('title')) checkSignature('avatar', query, service.settings.signingKey);
}

const common = {
  method: 'GET',
  answers: {
    200: 'The picture; Orbfield-Missing-Glyphs names any initials that no font has',
    403: 'It has a title, the service has a signing key, and sig does not fit',
  },
  gives: Object.values(MEDIA_TYPES),
} as const;

export const avatarRoute: Route = {
  ...common,
  path: '/v1/avatar',
  summary: 'An avatar',
  parameters: { ...avatarParameters, sig: signatureParameter },
  handle(call) {
    checkTitle(call);
    return avatarPicture(call, call.query.get('id'));
  },
};

export const avatarPathRoute: Route = {
  ...common,
  path: '/avatar/{style}/{id}/{format}',
  summary: 'An avatar, by its style or by the kind of creature',
  parameters: {
    ...avatarParameters,
    id: idParameter,
    style: lookParameter,
    sig: signatureParameter,
  },
  handle(call) {
    checkTitle(call);
    const look = readParameter('style', lookParameter, call.path.style ?? '');
    const format = readParameter('format', formatParameter, call.path.format ?? '');
    const fixed = kinds.includes(look) ? { style: 'creature', kind: look } : { style: look };
    return avatarPicture(call, call.path.id, { ...(fixed as Given), format });
  },
};
