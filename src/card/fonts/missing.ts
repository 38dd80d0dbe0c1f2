import type { CardWarning } from '../warnings.js';

const MAX_NAMED = 8;

const JOINERS = /\u200d|\ufe0f/g;

export const isSequence = (missing: string): boolean => [...missing].length > 1;

/** Such as `U+13A0`, or several of those with spaces between for a joined emoji. */
export function codeOf(missing: string): string {
  const digitsOf = (part: string): string =>
    (part.codePointAt(0) as number).toString(16).toUpperCase();
  return Array.from(missing, (part) => `U+${digitsOf(part).padStart(4, '0')}`).join(' ');
}

const boxesFor = (missing: string[]): string =>
  missing.some(isSequence)
    ? 'a joined emoji is drawn as its parts, and a character as a box'
    : 'a box stands in for each';

/** @param outcome What is drawn instead. */
export async function missingGlyphWarning(
  missing: string[],
  outcome = boxesFor(missing),
): Promise<CardWarning> {
  // The table of names is larger than the rest of this code, and most cards never need it.
  const { unicodeReadableName } = await import('./unicode-names.js');
  const nameOf = (part: string): string => unicodeReadableName(part) ?? 'UNASSIGNED';
  const characters = missing.map((character) => ({
    character,
    name: [...character.replace(JOINERS, '')].map(nameOf).join(' + '),
  }));
  const named = characters
    .slice(0, MAX_NAMED)
    .map(({ character, name }) => `${name} (${codeOf(character)})`);
  const more = missing.length > MAX_NAMED ? ` and ${missing.length - MAX_NAMED} more` : '';
  const message = `No font has ${named.join(', ')}${more}; ${outcome}.`;
  return { code: 'missing-glyph', message, characters };
}

export function warnOnConsole({ message }: CardWarning): void {
  console.warn(`orbfield: ${message}`);
}
