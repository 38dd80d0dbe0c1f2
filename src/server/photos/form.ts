import { Refusal, wrongParameter } from '../refusal.js';
import { RATINGS, type Rating } from './record.js';

export const FORM_TYPE = 'multipart/form-data';

export interface Upload {
  bytes: Buffer;
  /** A form's own field. */
  rating?: Rating;
}

function ratingIn(form: FormData): Rating | undefined {
  const given = `${form.get('rating') ?? ''}`.trim();
  const rating = RATINGS.find((known) => known === given.toLowerCase());
  if (given && !rating) throw wrongParameter('rating', `one of ${RATINGS.join(', ')}`, given);
  return rating;
}

/** The one file of a multipart body, whatever its field is called. */
export async function readForm(body: Buffer<ArrayBuffer>, type: string): Promise<Upload> {
  const form = await new Response(body, { headers: { 'content-type': type } })
    .formData()
    .catch(() => {
      throw new Refusal(400, 'the form is malformed, or Content-Type lacks its boundary');
    });
  // A browser sends an empty file for an input that was left alone.
  const files = [...form.values()].filter(
    (value): value is File => typeof value !== 'string' && value.size > 0,
  );
  const [file] = files;
  if (!file || files.length > 1) {
    throw new Refusal(400, `the form must have one file with a filename, not ${files.length}`);
  }
  return { bytes: Buffer.from(await file.arrayBuffer()), rating: ratingIn(form) };
}
