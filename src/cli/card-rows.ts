import type { CardOptions } from '../card/options.js';
import type { Batch } from './batch/run.js';
import { dateWriter } from './posts/dates.js';
import { POSTER_COLUMNS } from './posts/poster-columns.js';
import { quote } from './problem.js';
import type { Columns } from './table/columns.js';
import type { Row } from './table/table.js';

type Shared = Pick<CardOptions, 'style' | 'lang' | 'author' | 'authorImage'>;

const OPTIONAL = ['subtitle', 'seed', 'name'];

function columnsOf({ style }: Shared): Columns {
  // The other styles' files are published under names, and with texts, that must not change.
  if (style !== 'poster') return { required: 'title', optional: OPTIONAL, posts: 'unmistakable' };
  const loose = POSTER_COLUMNS;
  return { required: 'title', optional: [...OPTIONAL, ...Object.keys(loose)], loose, posts: 'all' };
}

/** One portrait must not stand beside several people's names. */
function checkPortrait(rows: Row[], { author, authorImage }: Shared): void {
  if (!authorImage || author !== undefined) return;
  const [one, other] = new Set(rows.flatMap(({ cells }) => cells.author ?? []));
  if (one === undefined || other === undefined) return;
  const authors = `${quote(one)} and ${quote(other)}`;
  throw new Error(`the input has posts by ${authors}; say with --author whom --author-image shows`);
}

/** How the rows of an input become cards. */
export function cardRows(shared: Shared): Pick<Batch, 'source' | 'jobOf' | 'checkRows'> {
  return {
    source: columnsOf(shared),
    checkRows: (rows) => checkPortrait(rows, shared),
    jobOf({ name, ...cells }) {
      if (cells.date) cells.date = dateWriter(cells.lang ?? shared.lang)(cells.date);
      const isByAnother = shared.author && cells.author && cells.author !== shared.author;
      const options = isByAnother ? { ...cells, authorImage: undefined } : cells;
      return { name, text: cells.title ?? '', options };
    },
  };
}
