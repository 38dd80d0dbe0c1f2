import { frameOf } from '../../card/frame.js';
import { cardDeclarations } from '../../card/options.js';
import { cleanText } from '../../card/text/clean.js';
import { checkOptions } from '../../core/options.js';
import type { ImageFormat } from '../../node/formats.js';
import {
  type RenderCardOptions,
  renderCard,
  renderCardDeclarations,
} from '../../node/render-card.js';
import { cardQuery } from '../card-query.js';
import { LIMITS } from '../limits.js';
import { withMissingGlyphs } from '../missing-glyphs.js';
import { checkPixels, encodingParameters, readParameters, without } from '../parameters.js';
import { checked } from '../refusal.js';
import { MEDIA_TYPES, picture } from '../resource.js';
import { inFormat, type Route } from '../route.js';
import { checkSignature } from '../secrets.js';
import { signatureParameter } from './avatar.js';

// Pictures and fonts would be files on the server, which no request may name.
const parameters = {
  ...without(cardDeclarations, 'logo', 'authorImage', 'fonts', 'onWarning'),
  ...encodingParameters,
};

type Given = Omit<RenderCardOptions, 'format'> & { format?: ImageFormat | 'auto' };

const DRAWN_TEXTS = Object.entries(without(cardDeclarations, 'seed', 'lang'))
  .filter(([, { type }]) => type === 'text')
  .map(([name]) => name);

function textOf(card: object): string {
  return Object.entries(card)
    .filter(([name, value]) => DRAWN_TEXTS.includes(name) && typeof value === 'string')
    .map(([, text]) => cleanText(text))
    .join('\n');
}

export const cardRoute: Route = {
  method: 'GET',
  path: '/v1/card',
  summary: 'A social card',
  parameters: { ...parameters, sig: signatureParameter },
  required: ['title'],
  answers: {
    200: 'The picture; Orbfield-Missing-Glyphs names any characters that no font has',
    403: 'The service has a signing key, and sig does not fit',
  },
  gives: Object.values(MEDIA_TYPES),
  handle(call) {
    const { settings, queues, drawLarge, drawPoster } = call.service;
    checkSignature('card', call.query, settings.signingKey);
    const { format = 'png', ...given } = readParameters<Given>(cardQuery(call.query), parameters);
    const card = checked(() => checkOptions(renderCardDeclarations, given));
    const { width, height } = checked(() => frameOf(card)).pixels;
    checkPixels(width, height, LIMITS.cardPixels, 'width and height (or preset) times scale');
    function make(chosen: ImageFormat): Promise<Uint8Array> {
      const options = { ...card, format: chosen };
      const isPoster = card.style === 'poster';
      // A poster's picture is painted for an SVG too.
      const isLarge = (chosen !== 'svg' || isPoster) && width * height > LIMITS.usualCardPixels;
      if (isLarge) return drawLarge({ kind: 'card', options });
      if (isPoster) return drawPoster({ kind: 'card', options });
      // The warning would put a part of the text in the log.
      return queues.card(() => renderCard({ ...options, onWarning() {} }));
    }
    const resource = inFormat(call, format, (chosen) =>
      picture(['card', card], chosen, () => make(chosen)),
    );
    return withMissingGlyphs(resource, textOf(card));
  },
};
