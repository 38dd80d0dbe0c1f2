export type Direction = 'ltr' | 'rtl';

/** Letters, and the invisible marks that stand in for one. */
const STRONG = /[\p{L}\u200e\u200f\u061c]/u;

/** The blocks that Unicode keeps for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\u200f]/u;

/** The direction of the first strong character; `undefined` for digits and signs alone. */
export function directionOf(text: string): Direction | undefined {
  const strong = STRONG.exec(text)?.[0];
  if (!strong) return undefined;
  return RIGHT_TO_LEFT.test(strong) ? 'rtl' : 'ltr';
}
