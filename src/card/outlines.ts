import type { SvgNode } from '../core/svg.js';
import { ID_PREFIX } from './art.js';
import { fontsOf, foregroundNodes } from './foreground.js';
import type { PlannedCard } from './plan.js';

const TAG = /<(\/?)([\w:]+)([^>]*?)(\/?)>/g;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
const ID_MENTION = / id="| href="#|url\(#/g;

/** Reads Takumi's SVG, and only that: elements with quoted attributes, and no text. */
function readMarkup(markup: string): SvgNode[] {
  const roots: SvgNode[] = [];
  const open: SvgNode[] = [];
  for (const [, isEnd, tag = '', attributes = '', isEmpty] of markup.matchAll(TAG)) {
    if (isEnd) {
      open.pop();
      continue;
    }
    const pairs = [...attributes.matchAll(ATTRIBUTE)].map(([, name, value]) => [name, value]);
    const element: SvgNode = { tag, attributes: Object.fromEntries(pairs), children: [] };
    (open.at(-1)?.children ?? roots).push(element);
    if (!isEmpty) open.push(element);
  }
  return roots;
}

/** The text as outlines, and the logo. */
export async function outlineNodes({ plan, engine }: PlannedCard): Promise<SvgNode[]> {
  const size = { width: Math.ceil(plan.frame.width), height: Math.ceil(plan.frame.height) };
  const svg = await engine.renderSvg(
    { type: 'container', style: size, children: foregroundNodes(plan) },
    { ...size, fontFamilies: fontsOf(plan) },
  );
  return readMarkup(svg.replace(ID_MENTION, `$&${ID_PREFIX}`))[0]?.children ?? [];
}
