import { POSTER_ONLY } from '../card/options.js';
import { kebabCase } from '../core/option-text.js';

/**
 * The query without a poster's parameters, unless it asks for a poster. To any other card, `date`
 * or `label` is a stray tag like a tracker's: it changes neither the picture nor the signature.
 */
export function cardQuery(query: URLSearchParams): URLSearchParams {
  if (query.get('style')?.trim().toLowerCase() === 'poster') return query;
  const kept = new URLSearchParams(query);
  for (const name of POSTER_ONLY) {
    kept.delete(name);
    kept.delete(kebabCase(name));
  }
  return kept;
}
