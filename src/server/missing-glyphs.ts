import { chooseFonts } from '../card/fonts/choose.js';
import { codeOf } from '../card/fonts/missing.js';
import { BRIEFLY } from './headers.js';
import { type Resource, withHeaders } from './resource.js';

const MISSING_GLYPHS = 'orbfield-missing-glyphs';

/** With these, the header stays under a kilobyte. */
const MAX_NAMED = 8;
const MAX_SEQUENCE_LENGTH = 10;

/**
 * Names what the fonts lack of a picture's text, and lets a later release draw it.
 * The catalogue of fonts tells without drawing, so a 304 and a cached picture say the same.
 */
export function withMissingGlyphs(resource: Resource, text: string): Resource {
  const { uncovered } = chooseFonts(text);
  if (uncovered.length === 0) return resource;
  const codes = uncovered
    .slice(0, MAX_NAMED)
    .map((missing) => codeOf([...missing].slice(0, MAX_SEQUENCE_LENGTH).join('')));
  return withHeaders(resource, {
    [MISSING_GLYPHS]: codes.join(', '),
    'access-control-expose-headers': MISSING_GLYPHS,
    'cache-control': BRIEFLY,
  });
}
