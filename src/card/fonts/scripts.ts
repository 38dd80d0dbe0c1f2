/** Fonts for one script each, named as Unicode names it. They are tried only for a text that has it. */
export const SCRIPT_FAMILIES = [
  'Adlam',
  'Armenian',
  'Bengali',
  'Ethiopic',
  'Georgian',
  'Gujarati',
  'Gurmukhi',
  'Kannada',
  'Khmer',
  'Lao',
  'Malayalam',
  'Meetei_Mayek',
  'Mongolian',
  'Myanmar',
  'Nko',
  'Ol_Chiki',
  'Oriya',
  'Sinhala',
  'Syriac',
  'Telugu',
  'Thaana',
  'Tibetan',
  'Tifinagh',
  'Yi',
] as const;

export type ScriptFamily = (typeof SCRIPT_FAMILIES)[number];

const PATTERNS = SCRIPT_FAMILIES.map(
  (script) => [script, new RegExp(`\\p{sc=${script}}`, 'u')] as const,
);

export function scriptFamiliesOf(text: string): ScriptFamily[] {
  return PATTERNS.filter(([, pattern]) => pattern.test(text)).map(([script]) => script);
}
