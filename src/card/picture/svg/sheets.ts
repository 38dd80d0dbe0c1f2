// The rules of an SVG's style sheets that apply on a card.
import { compile } from 'css-select';
import { parse, type Selector, SelectorType, stringify } from 'css-what';
import type { AnyNode, Element } from 'domhandler';
import { textContent } from 'domutils';
import type { Report, Viewing } from '../context.js';
import type { Spend } from './budget.js';
import {
  type Declaration,
  declarationsOf,
  parseStatements,
  type Statement,
  textOf,
} from './css.js';
import { mediaHolds } from './media.js';

export interface Rule {
  matches(element: Element): boolean;
  /** The place of its cascade layer. A rule outside any comes last. */
  layer: number;
  specificity: number;
  declarations: Declaration[];
}

export interface Sheets {
  rules: Rule[];
  /** Fonts and keyframes, which only a browser that shows the card's SVG can use. */
  kept: string;
  /** Whether a browser might choose other rules than we did. */
  hasMedia: boolean;
}

interface Place {
  selector?: string;
  layer: number;
}

export const NO_LAYER = Number.MAX_SAFE_INTEGER;

const AT_RULE = /^@([\w-]+)\s*(.*)$/s;
const WEIGHT = { id: 1e6, class: 1e3, tag: 1 };
/** In steps of the budget, to compile each character of a selector. */
const SELECTOR_STEPS = 50;
const NEVER = (): boolean => false;
const pseudos = {
  focus: NEVER,
  'focus-visible': NEVER,
  'focus-within': NEVER,
  target: NEVER,
  host: NEVER,
};

function weightOf(part: Selector): number {
  if (part.type === SelectorType.Tag) return WEIGHT.tag;
  if (part.type === SelectorType.Attribute) {
    // The parser tells `#a` from `[id=a]` only by this.
    return part.name === 'id' && part.ignoreCase === 'quirks' ? WEIGHT.id : WEIGHT.class;
  }
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  return Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : WEIGHT.class;
}

function specificityOf(selector: Selector[]): number {
  return selector.reduce((sum, part) => sum + weightOf(part), 0);
}

function rulesFor(list: string, layer: number, declarations: Declaration[]): Rule[] {
  return parse(list)
    .filter((selector) => selector.every(({ type }) => type !== SelectorType.PseudoElement))
    .map((selector) => ({
      specificity: specificityOf(selector),
      matches: compile<AnyNode, Element>([selector], { xmlMode: true, pseudos }),
      layer,
      declarations,
    }));
}

function nested(selector: string, parent?: string): string {
  if (!parent) return selector;
  const outer = `:is(${parent})`;
  if (selector.includes('&')) return selector.replaceAll('&', () => outer);
  return parse(selector)
    .map((inner) => `${outer} ${stringify([inner])}`)
    .join();
}

export function readSheets(
  styles: Element[],
  viewing: Viewing,
  report: Report,
  spend: Spend,
): Sheets {
  const sheets: Sheets = { rules: [], kept: '', hasMedia: false };
  const layers: string[] = [];
  const skip = (what: string): void =>
    report(`has a style rule that is not applied (${what}); use plain styles`);

  function layerOf(name: string): number {
    const known = name ? layers.indexOf(name) : -1;
    return known < 0 ? layers.push(name) - 1 : known;
  }

  function holds(media: string): boolean {
    sheets.hasMedia = true;
    const answer = mediaHolds(media, viewing);
    if (answer === undefined) skip('a media query');
    return answer === true;
  }

  function readAtRule(statement: Statement, name: string, condition: string, place: Place): void {
    const { block } = statement;
    if (name === 'layer') {
      const [layer = NO_LAYER] = condition.split(',').map((each) => layerOf(each.trim()));
      readBlock(block ?? [], { ...place, layer });
    } else if (name === 'media') {
      if (holds(condition)) readBlock(block ?? [], place);
    } else if (name === 'supports') {
      // Logos ask for features that today's browsers have.
      if (!/^not\b/i.test(condition)) readBlock(block ?? [], place);
    } else if (/^font-face$|keyframes$/.test(name)) sheets.kept += textOf(statement);
    else if (block) skip(`@${name}`);
  }

  function readBlock(statements: Statement[], place: Place): void {
    if (place.selector) {
      spend(place.selector.length * SELECTOR_STEPS);
      try {
        sheets.rules.push(...rulesFor(place.selector, place.layer, declarationsOf(statements)));
      } catch {
        skip('an unknown selector');
        return;
      }
    }
    for (const statement of statements) {
      const { head, block } = statement;
      const [, name, condition = ''] = AT_RULE.exec(head) ?? [];
      if (name) readAtRule(statement, name.toLowerCase(), condition, place);
      else if (block) readBlock(block, { ...place, selector: nested(head, place.selector) });
    }
  }

  for (const style of styles) {
    const { media } = style.attribs;
    if (!media || holds(media)) readBlock(parseStatements(textContent(style)), { layer: NO_LAYER });
  }
  return sheets;
}
