let segmenter: Intl.Segmenter | undefined;

/** What a reader counts as characters: a letter with its accents, or a whole joined emoji. */
export function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
