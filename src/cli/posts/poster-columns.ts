import { cardDeclarations } from '../../card/options.js';
import type { LooseColumn } from '../table/columns.js';
import { isFields, textAt, textOf } from '../table/fields.js';

/** WordPress's default category, Eleventy's collections and Ghost's internal tags. */
const NO_TOPIC = /^(uncategori[sz]ed|posts?|#.*)$/i;

export const DATE_HEADINGS = [
  'date',
  'pubdate',
  'publishdate',
  'pubdatetime',
  'publishedat',
  'published_at',
];

/** The names in a value that may be text, an object with a name, or a list of either. A number is an id. */
function namesIn(value: unknown): string[] {
  return [value]
    .flat()
    .filter((item) => typeof item !== 'number')
    .map((item) => (isFields(item) ? textAt(item, 'name', 'label', 'title') : textOf(item)))
    .filter(Boolean);
}

function readLabel(value: unknown, heading: string): string {
  if (heading === 'label' && typeof value === 'string') return value;
  const isJoined = typeof value === 'string' && /^(categories|tags)$/.test(heading);
  const names = namesIn(isJoined ? value.split(/[,;|]/) : value);
  return names.find((name) => !NO_TOPIC.test(name)) ?? '';
}

/** The columns that only a poster shows. Each one's own name is its first heading. */
export const POSTER_COLUMNS: Record<string, LooseColumn> = {
  label: {
    headings: [
      'label',
      'category',
      'categories',
      'taxonomies.categories',
      'tag',
      'tags',
      'taxonomies.tags',
    ],
    read: readLabel,
  },
  author: { headings: ['author', 'authors'], read: (value) => namesIn(value).join(', ') },
  date: { headings: DATE_HEADINGS, read: textOf },
  // `language` may well hold "Python" or "Go", so it is not read unless asked for.
  lang: { headings: ['lang', 'locale'], read: (value) => cardDeclarations.lang.read(value) ?? '' },
};
