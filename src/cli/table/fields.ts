/** A row, a post or a file's front matter, as its parser gave it. */
export type Fields = Record<string, unknown>;

/** A column's name as people vary it: in any case, padded, or with a stray mark beside it. */
export function columnName(heading: string): string {
  return heading.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, '').toLowerCase();
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The objects in a list. */
export function fieldsIn(list: unknown): Fields[] {
  return Array.isArray(list) ? list.filter(isFields) : [];
}

export function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** Empty for whatever is neither text nor a number. */
export function textOf(value: unknown): string {
  return isText(value) ? `${value}`.trim() : '';
}

const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (isText(value) && textOf(value) === '');

function valuesAt(fields: unknown, heading: string): unknown[] {
  if (typeof fields !== 'object' || fields === null) return [];
  return Object.entries(fields).flatMap(([key, value]) => {
    const name = columnName(key);
    if (name === heading) return [value];
    return heading.startsWith(`${name}.`) ? valuesAt(value, heading.slice(name.length + 1)) : [];
  });
}

/** @param heading As `columnName` gives it. Dots reach inside objects and lists: `tags.0.name`. */
export function fieldAt(fields: unknown, heading: string): unknown {
  return valuesAt(fields, heading).findLast((value) => !isBlank(value));
}

export function hasField(fields: Fields, heading: string): boolean {
  return valuesAt(fields, heading).length > 0;
}

/** The text under the first of these headings that has some. */
export function textAt(fields: unknown, ...headings: string[]): string {
  return headings.map((heading) => textOf(fieldAt(fields, heading))).find(Boolean) ?? '';
}
