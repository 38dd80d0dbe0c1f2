/** Something that is wrong with a card, which was made all the same. */
export interface CardWarning {
  /** `'picture'` is for a picture, such as the logo, that is not drawn as a browser shows it. */
  code: 'missing-glyph' | 'picture';
  message: string;
  /**
   * Each character or joined emoji that no font has: `{ character: 'Ꭰ', name: 'CHEROKEE LETTER A' }`.
   * Empty for a picture.
   */
  characters: { character: string; name: string }[];
  /** For a picture, the option that gave it, such as `'logo'`. */
  option?: string;
}

/** @param problem The rest of a sentence about the picture. */
export function pictureWarning(option: string, problem: string): CardWarning {
  return { code: 'picture', option, message: `The ${option} ${problem}.`, characters: [] };
}
