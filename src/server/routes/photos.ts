import { allowIf, choiceOption, type Described } from '../../core/options.js';
import type { ImageFormat } from '../../node/formats.js';
import { BRIEFLY, emptyResponse } from '../headers.js';
import { photoFormatParameter, readParameter, readParameters } from '../parameters.js';
import { type Edits, editParameters } from '../photos/edit.js';
import { FORM_TYPE } from '../photos/form.js';
import type { Photo, Photos } from '../photos/photos.js';
import { PHOTO_HASH, RATINGS, type Rating } from '../photos/record.js';
import { PHOTO_FORMATS, PHOTO_LIMITS, PHOTO_TYPES } from '../photos/upload.js';
import { Refusal } from '../refusal.js';
import type { Resource } from '../resource.js';
import { type Call, inFormat, type Route, type Service } from '../route.js';

const PATH = '/v1/photos/{hash}';

const hashParameter: Described<string> = {
  type: 'text',
  label: 'Hash',
  help: 'the hash of the trimmed, lower-case e-mail address',
  allowed: 'an MD5 or SHA-256 as hex',
  read: allowIf((value) => PHOTO_HASH.test(`${value}`)),
};
const rating = {
  ...choiceOption(...RATINGS),
  label: 'Rating',
  help: "an upload's rating, or the strongest to show",
};

const hashOf = ({ path }: Call): string =>
  readParameter('hash', hashParameter, path.hash ?? '').toLowerCase();
const photosOf = ({ service }: Call): Photos => service.photos as Photos;
const hasPhotos = ({ photos }: Service): boolean => !!photos;

function ratingOf({ query }: Call): Rating {
  const given = readParameters<Record<string, Rating>>(query, { rating, r: rating });
  return given.rating ?? given.r ?? 'g';
}

export function photoPicture(
  call: Call,
  photo: Photo,
  edits: Edits,
  format?: ImageFormat | 'auto',
): Resource {
  const pictureIn = (chosen?: ImageFormat) => photosOf(call).picture(photo, edits, chosen);
  if (format === undefined) return pictureIn();
  const usual: ImageFormat[] = photo.hasAlpha || edits.radius ? ['png', 'jpeg'] : ['jpeg', 'png'];
  return inFormat(call, format, pictureIn, { usual, canBeSvg: false });
}

const getParameters = { ...editParameters, format: photoFormatParameter };

export const photoRoutes: Route[] = [
  {
    method: 'GET',
    path: PATH,
    summary: 'A photo, resized and edited; rating is the strongest to show',
    parameters: { hash: hashParameter, ...getParameters, rating },
    answers: { 200: 'The photo', 404: 'There is none within the rating' },
    gives: ['image/jpeg', 'image/png', 'image/webp'],
    isOn: hasPhotos,
    async handle(call) {
      const hash = hashOf(call);
      const { format, ...given } = readParameters<Edits & { format?: ImageFormat | 'auto' }>(
        call.query,
        getParameters,
      );
      const photo = await photosOf(call).find(hash, ratingOf(call));
      if (!photo) throw new Refusal(404, 'there is no photo', { 'cache-control': BRIEFLY });
      return photoPicture(call, photo, { seed: hash, ...given }, format);
    },
  },
  {
    method: 'PUT',
    path: PATH,
    summary: 'Stores a photo, in place of any earlier one',
    parameters: { hash: hashParameter, rating },
    needsToken: true,
    takes: [...PHOTO_TYPES, FORM_TYPE],
    answers: {
      204: 'It is stored',
      413: `It is not within ${PHOTO_LIMITS}`,
      415: `It is not ${PHOTO_FORMATS}`,
      422: 'It is damaged',
      507: "The store's disk is full",
    },
    async handle(call) {
      await photosOf(call).put(hashOf(call), ratingOf(call), call.request);
      return emptyResponse(204);
    },
  },
  {
    method: 'DELETE',
    path: PATH,
    summary: 'Deletes a photo',
    parameters: { hash: hashParameter },
    needsToken: true,
    answers: { 204: 'There is none now' },
    async handle(call) {
      await photosOf(call).delete(hashOf(call));
      return emptyResponse(204);
    },
  },
];
