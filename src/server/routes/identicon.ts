// The URLs of Django Pydenticon, so that a site that has them only changes their host.
import { createHash } from 'node:crypto';
import { selectAvatar } from '../../avatar/avatar.js';
import { MAX_SIDE } from '../../avatar/common-options.js';
import type { IdenticonArt } from '../../avatar/styles/identicon.js';
import { allowIf, flagOption, isListOf, wholeOption } from '../../core/options.js';
import type { ImageFormat } from '../../node/formats.js';
import {
  formatParameter,
  idParameter,
  type Parameters,
  readParameter,
  readParameters,
} from '../parameters.js';
import { wrongParameter } from '../refusal.js';
import { MEDIA_TYPES } from '../resource.js';
import { inFormat, type Route } from '../route.js';
import { specPicture } from './avatar.js';

type Padding = [top: number, bottom: number, left: number, right: number];

const USUAL_SIDE = 200;
const USUAL_PADDING: Padding = [20, 20, 20, 20];
const MD5 = /^[\da-f]{32}$/i;

const margin = wholeOption(0, MAX_SIDE);
const isPadding = (value: unknown): boolean =>
  isListOf(value, 4, (side) => margin.read(side) !== undefined) && value.length === 4;

const parameters: Parameters = {
  w: { ...wholeOption(1, MAX_SIDE, USUAL_SIDE), label: 'Width', help: 'in pixels, without p' },
  h: { ...wholeOption(1, MAX_SIDE, USUAL_SIDE), label: 'Height', help: 'in pixels, without p' },
  // There is no GIF encoder, and every client that asks for one reads a PNG.
  f: {
    ...formatParameter,
    read: (name: unknown) => formatParameter.read(name === 'gif' ? 'png' : name),
  },
  p: {
    type: 'list',
    label: 'Padding',
    help: 'the space around the grid',
    allowed: 'four whole numbers of pixels: top,bottom,left,right',
    default: USUAL_PADDING,
    read: allowIf(isPadding),
  },
  i: { ...flagOption, label: 'Inverted', help: 'swaps the two colours' },
};

interface Given {
  w?: number;
  h?: number;
  f?: ImageFormat | 'auto';
  p?: Padding;
  i?: boolean;
}

export const identiconRoute: Route = {
  method: 'GET',
  path: '/identicon/image/{data+}',
  summary: "An identicon, at Django Pydenticon's URL; the padding is added to w and h",
  parameters: { data: idParameter, ...parameters },
  answers: { 200: 'The picture' },
  gives: Object.values(MEDIA_TYPES),
  handle(call) {
    const data = readParameter('data', idParameter, call.path.data ?? '');
    const seed = MD5.test(data) ? data.toLowerCase() : createHash('md5').update(data).digest('hex');
    const given = readParameters<Given>(call.query, parameters);
    const { w = USUAL_SIDE, h = USUAL_SIDE, f = 'png', p = USUAL_PADDING, i } = given;
    const [top, bottom, left, right] = p;
    const [width, height] = [left + w + right, top + h + bottom];
    if (Math.max(width, height) > MAX_SIDE) {
      throw wrongParameter('w and h', `at most ${MAX_SIDE} with p added`, `${width}×${height}`);
    }
    const spec = selectAvatar(seed, { style: 'identicon', width, height, inverted: i });
    const shares = [top / height, right / width, bottom / height, left / width];
    (spec.art as IdenticonArt).padding = shares.map((share) => share * 100);
    return inFormat(call, f, (format) => specPicture(call.service, spec, format));
  },
};
