import type { Viewing } from '../context.js';

/** A card is a still, on an ordinary screen. */
const SCREEN: Record<string, string> = {
  'color-gamut': 'srgb',
  'dynamic-range': 'standard',
  'forced-colors': 'none',
  'inverted-colors': 'none',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-motion': 'reduce',
};

const TYPES: Record<string, boolean> = { all: true, screen: true, print: false };
const FEATURE = /^\(\s*([\w-]+)\s*(?::\s*([\w-]+)\s*)?\)$/;
const LENGTH = /^\(\s*(min-|max-)?(width|height)\s*(:|[<>]=?)\s*([\d.]+)(px|r?em)?\s*\)$/;
const PIXELS_PER_EM = 16;

function lengthHolds(term: string, { shown }: Viewing): boolean | undefined {
  const [, bound, side, sign = '', amount, unit = 'px'] = LENGTH.exec(term) ?? [];
  if (!side) return;
  const limit = Number(amount) * (unit === 'px' ? 1 : PIXELS_PER_EM);
  const length = side === 'width' ? shown.width : shown.height;
  if (length === limit) return sign !== '<' && sign !== '>';
  return length > limit ? bound === 'min-' || sign[0] === '>' : bound === 'max-' || sign[0] === '<';
}

function termHolds(term: string, viewing: Viewing): boolean | undefined {
  if (Object.hasOwn(TYPES, term)) return TYPES[term];
  const [, name = '', wanted] = FEATURE.exec(term) ?? [];
  const actual = name === 'prefers-color-scheme' ? viewing.scheme : SCREEN[name];
  if (!actual) return lengthHolds(term, viewing);
  return wanted ? actual === wanted : actual !== 'none' && actual !== 'no-preference';
}

function queryHolds(query: string, viewing: Viewing): boolean | undefined {
  const terms = query.replace(/^(not|only) /, '').split(' and ');
  const answers = terms.map((term) => termHolds(term, viewing));
  const isNegated = query.startsWith('not ');
  if (answers.includes(false)) return isNegated;
  return answers.includes(undefined) ? undefined : !isNegated;
}

/** Whether a list of media queries holds; `undefined` if it asks what we cannot answer. */
export function mediaHolds(list: string, viewing: Viewing): boolean | undefined {
  const queries = list
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .split(/,| or /);
  const answers = queries.map((query) => queryHolds(query.trim() || 'all', viewing));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}
