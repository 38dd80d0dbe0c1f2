// The URLs of Django Pydenticon, so that a site that has them only changes their host.
import { createHash } from 'node:crypto';
import { selectAvatar } from '../../avatar/avatar.js';
import { flag, isListOf, option } from '../../avatar/check.js';
import { MAX_SIDE } from '../../avatar/select.js';
import type { IdenticonArt } from '../../avatar/styles/identicon.js';
import { wholeOption } from '../../core/options.js';
import type { ImageFormat } from '../../node/formats.js';
import { formatParameter, idParameter, readParameter, readParameters } from '../parameters.js';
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
  isListOf(value, 4, (side) => margin.read(side) !== undefined) && (value as Padding).length === 4;

const parameters = {
  w: wholeOption(1, MAX_SIDE, USUAL_SIDE),
  h: wholeOption(1, MAX_SIDE, USUAL_SIDE),
  // There is no GIF encoder, and every client that asks for one reads a PNG.
  f: {
    ...formatParameter,
    read: (name: unknown) => formatParameter.read(name === 'gif' ? 'png' : name),
  },
  p: option(
    'list',
    'four whole numbers of pixels: top,bottom,left,right',
    isPadding,
    USUAL_PADDING,
  ),
  i: flag,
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
