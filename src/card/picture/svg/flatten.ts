// Rewrites an SVG so that each element carries its own styles, as plain values.
import { cloneNode, Element, isTag, Text } from 'domhandler';
import { appendChild, findAll } from 'domutils';
import type { Report, Viewing } from '../context.js';
import type { Spend } from './budget.js';
import { cascade } from './cascade.js';
import { computeStyle, type Inherited, type StyledElement } from './computed-style.js';
import { blendAsBrowser } from './gradients.js';
import { readSheets } from './sheets.js';
import { linkOf, reportUnsupported } from './unsupported.js';
import { writeStyle } from './write-style.js';

export interface Flattened {
  root: Element;
  /** Whether the original may look different to each viewer, such as in dark mode. */
  followsViewer: boolean;
}

interface Position {
  inherited: Inherited;
  /** What is not drawn here can have no fault here. */
  isDrawn: boolean;
  /** The elements that `<use>` has led through. */
  using: Element[];
}

const AT_THE_TOP: Position = {
  inherited: { variables: new Map(), scheme: 'light', currentColor: '#000000' },
  isDrawn: true,
  using: [],
};

const COPY_ID = 'orbfield-use-';

/** These are drawn only through `<use>`, or never. */
const UNDRAWN = new Set(['symbol', 'metadata']);
const DRAWN_BY_REFERENCE = /Gradient$|^(pattern|mask|clipPath|filter|marker)$/;

/** In steps of the budget: styling an element costs as much as trying this many selectors. */
const ELEMENT_STEPS = 200;

const ignore: Report = () => {};

/** Some programs put a prefix on every name, as in `svg:style`. */
const isStyle = ({ name }: Element): boolean => /(^|:)style$/.test(name);

function isDrawnIn(parent: Element, child: Element, isParentDrawn: boolean): boolean {
  if (DRAWN_BY_REFERENCE.test(child.name)) return true;
  return isParentDrawn && parent.name !== 'defs' && !UNDRAWN.has(child.name);
}

export function flatten(
  source: Element,
  viewing: Viewing,
  report: Report,
  spend: Spend,
): Flattened {
  const elements = findAll(() => true, [source]);
  const styles = elements.filter(isStyle);
  const sheets = readSheets(styles, viewing, report, spend);
  // Of two elements with one id, the first counts.
  const byId = new Map(elements.reverse().map((element) => [`#${element.attribs.id}`, element]));
  const copies = new Element('defs', {});
  let followsViewer = sheets.hasMedia;

  /** What is used inherits from each use, so each gets a copy of its own. */
  function pointAtCopy(use: Element, position: Position): void {
    const target = byId.get(linkOf(use));
    if (!target || position.using.includes(target)) return;
    const { element: copy } = styled(target, { ...position, using: [...position.using, target] });
    copy.attribs.id = `${COPY_ID}${copies.children.length}`;
    appendChild(copies, copy);
    delete use.attribs['xlink:href'];
    use.attribs.href = `#${copy.attribs.id}`;
  }

  function styled(original: Element, position: Position): StyledElement {
    spend(ELEMENT_STEPS + sheets.rules.length + Object.values(original.attribs).join('').length);
    const element = new Element(original.name, { ...original.attribs });
    if (position.using.length > 0) delete element.attribs.id;
    const context = { scheme: viewing.scheme, report: position.isDrawn ? report : ignore, spend };
    const style = computeStyle(cascade(original, sheets.rules, spend), position.inherited, context);
    writeStyle(element, style);
    followsViewer ||= /light.*dark|dark.*light/.test(style.values.get('color-scheme') ?? '');

    const display = style.values.get('display') ?? element.attribs.display;
    const isDrawn = position.isDrawn && display !== 'none';
    const inside = { ...position, inherited: style.inherited, isDrawn };
    if (element.name === 'use') pointAtCopy(element, inside);
    const stops: StyledElement[] = [];
    for (const child of original.children) {
      if (!isTag(child)) appendChild(element, cloneNode(child, true));
      else if (!isStyle(child)) {
        const made = styled(child, { ...inside, isDrawn: isDrawnIn(original, child, isDrawn) });
        appendChild(element, made.element);
        if (child.name === 'stop') stops.push(made);
      }
    }
    blendAsBrowser(stops);
    if (isDrawn) reportUnsupported(element, style, original === source, report);
    return { element, style };
  }

  const { element: root } = styled(source, AT_THE_TOP);
  if (copies.children.length > 0) appendChild(root, copies);
  if (sheets.kept) appendChild(root, new Element('style', {}, [new Text(sheets.kept)]));
  return { root, followsViewer };
}
