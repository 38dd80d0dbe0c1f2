import { MAX_TEXT_LENGTH } from '../../card/options.js';
import { type Columns, checkChosen, headingAdvice, toRow } from '../table/columns.js';
import { type Fields, fieldAt } from '../table/fields.js';
import { addRow, type BadRow, type Entry, type Place, type Table } from '../table/table.js';

export interface Post {
  place: Place;
  isDraft: boolean;
  /** All that the source says of it, for `--column` to choose from. */
  fields: Fields;
  /** The columns that its format settles. The others are looked for in `fields`. */
  known: Fields;
  folders?: string[];
}

/** An excerpt may be a whole post, of which a card shows a line or two anyway. */
function shortened(text: string): string {
  const characters = [...text.slice(0, 2 * MAX_TEXT_LENGTH + 1)];
  if (characters.length <= MAX_TEXT_LENGTH) return text;
  return `${characters.slice(0, MAX_TEXT_LENGTH - 1).join('')}…`;
}

function entryOf({ place, isDraft, fields, known, folders }: Post, columns: Columns): Entry {
  if (isDraft) return { ...place, leftOut: 'draft' };
  const title = columns.chosen?.title ? fieldAt(fields, columns.chosen.title) : known.title;
  // Notes and partials have no title, and must not fail a site's build.
  if (title === undefined || title === '') return { ...place, leftOut: 'untitled' };
  const row = toRow(place, fields, columns, known);
  if ('problem' in row) return row;
  if (row.cells.subtitle) row.cells.subtitle = shortened(row.cells.subtitle);
  return { ...row, folders };
}

export function postTable(posts: (Post | BadRow)[], columns: Columns): Table {
  if (posts.length === 0) throw new Error('it has no posts or pages');
  const allFields = posts.flatMap((post) => ('fields' in post ? [post.fields] : []));
  checkChosen(allFields, columns);
  const table: Table = [];
  for (const post of posts) addRow(table, 'problem' in post ? post : entryOf(post, columns));
  if (table.every((entry) => 'leftOut' in entry && entry.leftOut === 'untitled')) {
    throw new Error(
      `no post has a title; ${headingAdvice(allFields.flatMap(Object.keys), 'title')}`,
    );
  }
  return table;
}
