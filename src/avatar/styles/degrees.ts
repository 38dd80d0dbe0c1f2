// The degrees, honours and suffixes that follow a name. Many are also somebody's name.

export const TITLES = /^(mrs?|ms|dr|prof|jr|sr|phd|v?iii?|iv)[.,]?$/i;

/** Nobody's name, in any case. "Md" is the exception: it is short for Muhammad. */
const CERTAIN =
  /^(md|phd|[dm]phil|[bm]sc|psyd|pharmd|dds|dmd|dvm|mbbs|mbchb|fac[cps]|frc[ps]|mrcp|esq|jnr|snr)$/i;

/** Could be a name or initials, so they count only as written here, and after a full name. */
const LIKELY =
  /^(MBA|MFA|MPH|MSW|MSN|BSN|DNP|DPT|LCSW|JD|LL[BMD]|RN|NP|CPA|CFA|CFP|PMP|QC|FRS|[OMCKD]BE|EdD|[BM]Eng|[BM]Ed|PA-C)$/;

/** Surnames are often written in capitals, so these also need a comma before them, or dots. */
const DOUBTFUL = /^(MA|BA|BS|DO|OD|PA|PE|MP)$/;

const FULL_NAME_WORDS = 2;

/** Several times the longest row of degrees. */
const MAX_TAIL_WORDS = 32;

/** A hyphen parts "MD-PhD", but not "Jean-Luc". */
const WORDS = /MD(?=-)|[^\s,/]+/g;

const undotted = (word: string): string => word.replace(/^-|\./g, '');
const isCertain = (word: string): boolean => CERTAIN.test(word) && word !== 'Md';
const isName = (word: string): boolean => /[\p{L}\p{N}]/u.test(word) && !TITLES.test(word);

function mayFollowDegree(word: string): boolean {
  const plain = undotted(word);
  return !isName(plain) || isCertain(plain) || LIKELY.test(plain) || DOUBTFUL.test(plain);
}

function isFirstDegree(word: string, before: string): boolean {
  const plain = undotted(word);
  const names = before.split(/[\s,]+/).filter(isName).length;
  if (isCertain(plain)) return names > 0;
  if (names < FULL_NAME_WORDS) return false;
  const isSetOff = /,\s*$/.test(before) || /\../.test(word);
  return LIKELY.test(plain) || (isSetOff && DOUBTFUL.test(plain));
}

/** "Ada Lovelace, MD, PhD" as "Ada Lovelace, ". */
export function withoutDegrees(name: string): string {
  let end = name.length;
  for (const { 0: word, index } of [...name.matchAll(WORDS)].slice(-MAX_TAIL_WORDS).reverse()) {
    if (!mayFollowDegree(word)) break;
    if (isFirstDegree(word, name.slice(0, index))) end = index;
  }
  return name.slice(0, end);
}
