import type { CardWarning } from '../warnings.js';

const MAX_NAMED = 8;

function codeOf(character: string): string {
  const digits = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return `U+${digits.padStart(4, '0')}`;
}

export async function missingGlyphWarning(missing: string[]): Promise<CardWarning> {
  // The table of names is larger than the rest of this code, and most cards never need it.
  const { unicodeReadableName } = await import('./unicode-names.js');
  const characters = missing.map((character) => ({
    character,
    name: unicodeReadableName(character) ?? 'UNASSIGNED',
  }));
  const named = characters
    .slice(0, MAX_NAMED)
    .map(({ character, name }) => `${name} (${codeOf(character)})`);
  const more = missing.length > MAX_NAMED ? ` and ${missing.length - MAX_NAMED} more` : '';
  const message = `No font has ${named.join(', ')}${more}; a box stands in for each.`;
  return { code: 'missing-glyph', message, characters };
}

export function warnOnConsole({ message }: CardWarning): void {
  console.warn(`orbfield: ${message}`);
}
