const anyOf = (scripts: string): RegExp =>
  new RegExp(
    `[${scripts
      .split(' ')
      .map((name) => `\\p{sc=${name}}`)
      .join('')}]`,
    'u',
  );

/** Tallest first. These stack signs above and below their letters, which close lines would crush. */
const LEADINGS: [writing: RegExp, leading: number][] = [
  [anyOf('Tibetan'), 2],
  [anyOf('Myanmar'), 1.8],
  [anyOf('Kannada Khmer Telugu'), 1.65],
  [anyOf('Arabic Bengali Devanagari Gujarati Gurmukhi Lao Malayalam Meetei_Mayek'), 1.5],
  [anyOf('Adlam Mongolian Nko Oriya Sinhala Syriac Tamil Thaana Thai'), 1.5],
  // An accent on a capital or on another accent, an emoji, or a script that fills its whole em.
  [/\p{Lu}\p{M}|\p{M}{2}|\p{Emoji_Presentation}|\ufe0f|\p{Lo}|\p{sc=Georgian}/u, 1.2],
];

/** In ems: the closest that the lines of this text may be. */
export function leastLeading(text: string): number {
  const decomposed = text.normalize('NFD');
  return LEADINGS.find(([writing]) => writing.test(decomposed))?.[1] ?? 0;
}
