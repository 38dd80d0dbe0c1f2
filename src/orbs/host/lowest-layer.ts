/**
 * Cascade layers rank in the order in which they are first named, and an adopted sheet comes last.
 * On its own our layer would therefore beat all of the host's, such as Tailwind's `utilities`.
 */
import type { OwnSheet } from './own-sheet.js';

function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] {
  const media = sheet?.media.mediaText;
  if (!sheet || sheet.disabled || (media && !matchMedia(media).matches)) return [];
  try {
    return [...sheet.cssRules];
  } catch {
    // From another origin.
    return [];
  }
}

function within(outer: string | null, names: string[]): string[] {
  if (outer === null) return names;
  // Nothing can join a layer without a name.
  return outer === '' ? [] : [outer, ...names.map((name) => `${outer}.${name}`)];
}

/** Not `instanceof`: a rule in an iframe belongs to another window. */
function layersOf(rule: CSSRule): string[] {
  switch (rule.constructor.name) {
    case 'CSSLayerStatementRule':
      return [...(rule as CSSLayerStatementRule).nameList];
    case 'CSSLayerBlockRule': {
      const { name, cssRules } = rule as CSSLayerBlockRule;
      return within(name, [...cssRules].flatMap(layersOf));
    }
    case 'CSSImportRule': {
      const { layerName, styleSheet } = rule as CSSImportRule;
      return within(layerName, rulesOf(styleSheet).flatMap(layersOf));
    }
    default:
      return [];
  }
}

/** @param names Full names, in the order of their declarations. */
export function lowestOf(names: readonly string[]): string | undefined {
  let [lowest] = names;
  for (const name of names) if (name.startsWith(`${lowest}.`)) lowest = name;
  return lowest;
}

/** What each of our sheets was last compared with. Reading all of a site's rules takes milliseconds. */
const surveyed = new WeakMap<OwnSheet, unknown[]>();

function ruleCountOf(sheet: CSSStyleSheet): number {
  try {
    return sheet.cssRules.length;
  } catch {
    return 0;
  }
}

/** Puts our rules under the lowest of the host's layers that can be read. */
export function sinkBelowHost(own: OwnSheet | undefined): void {
  if (!own) return;
  const sheets = [...own.root.styleSheets];
  const marks = sheets.flatMap((sheet) => [sheet, ruleCountOf(sheet)]);
  const known = surveyed.get(own);
  if (known?.length === marks.length && known.every((mark, index) => mark === marks[index])) return;
  surveyed.set(own, marks);
  own.nestIn(lowestOf(sheets.flatMap(rulesOf).flatMap(layersOf)));
}
