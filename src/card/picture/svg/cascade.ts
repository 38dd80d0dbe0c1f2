import type { Element } from 'domhandler';
import type { Spend } from './budget.js';
import { type Declaration, declarationsOf, parseStatements } from './css.js';
import { NO_LAYER, type Rule } from './sheets.js';
import { COLOR_PROPERTIES } from './values.js';

const INLINE = Number.MAX_SAFE_INTEGER;
const NEEDS_WORKING_OUT = /\b(var|calc)\(/i;

/** Attributes count as the weakest styles. Only those that may need rewriting are of interest. */
function attributeStyles({ attribs }: Element): Declaration[] {
  return Object.entries(attribs)
    .filter(([name]) => name !== 'style' && !/:|^href$|^data-/.test(name))
    .filter(([name, value]) => COLOR_PROPERTIES.has(name) || NEEDS_WORKING_OUT.test(value))
    .map(([property, value]) => ({ property, value: value.trim(), isImportant: false }));
}

/** For each property, the values that the element is given, the strongest first. */
export function cascade(element: Element, rules: Rule[], spend: Spend): Map<string, string[]> {
  const inline = declarationsOf(parseStatements(element.attribs.style ?? ''));
  const sources = [
    ...rules.filter((rule) => rule.matches(element)),
    { layer: NO_LAYER, specificity: INLINE, declarations: inline },
  ];
  const weakestFirst = (isImportant: boolean): Declaration[] => {
    // Among important declarations, the earlier layer wins.
    const direction = isImportant ? -1 : 1;
    return [...sources]
      .sort(
        (one, other) =>
          direction * (one.layer - other.layer) || one.specificity - other.specificity,
      )
      .flatMap(({ declarations }) => declarations)
      .filter((declaration) => declaration.isImportant === isImportant);
  };

  const all = [...attributeStyles(element), ...weakestFirst(false), ...weakestFirst(true)];
  const values = new Map<string, string[]>();
  for (const { property, value } of all) {
    spend(property.length + value.length);
    const given = values.get(property) ?? [];
    given.push(value);
    values.set(property, given);
  }
  for (const given of values.values()) given.reverse();
  return values;
}
