// The landing page's cards. Their text was outlined at build time; the art follows the page.
import { samples } from 'virtual:card-samples';
import { ID_PREFIX } from '../card/art.js';
import { artNodes } from '../card/art-nodes.js';
import { STYLES } from '../card/styles.js';
import type { SvgNode } from '../core/svg.js';
import type { PageBackground } from './page-background.js';
import { pageLook } from './page-look.js';
import { showNodes, svgElement } from './show-svg.js';

/** The nodes with each attribute's value passed through `change`. */
function rewritten(nodes: SvgNode[], change: (value: string) => string): SvgNode[] {
  return nodes.map(({ tag, attributes, children }) => {
    const entries = Object.entries(attributes).map(([name, value]) => [name, change(`${value}`)]);
    return { tag, attributes: Object.fromEntries(entries), children: rewritten(children, change) };
  });
}

export function showCards(page: PageBackground): void {
  samples.forEach(({ style, frame, anchor, content, outlines, inks, label }, index) => {
    const picture = svgElement('svg');
    picture.setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
    picture.setAttribute('role', 'img');
    picture.setAttribute('aria-label', `A card that says: ${label}`);
    document.querySelectorAll('.sample-card')[index]?.append(picture);

    let shown = '';
    page.follow(() => {
      const { seed, hue } = page.choice;
      const { theme } = page.orbs.palette;
      if (shown === `${hue} ${theme}`) return;
      shown = `${hue} ${theme}`;
      const seeds = { align: seed, color: seed, shape: seed };
      // Given colours keep the shapes in the page's palette too.
      const { colors = page.orbs.palette.colors } = pageLook({ seed, hue, look: 'orbs' }, theme);
      const art = STYLES[style]({ frame, seeds, anchor, content, hue, colors, theme });
      const repaint = new Map([
        [inks.ink, art.ink],
        [inks.softInk, art.softInk],
      ]);
      const nodes = [
        ...artNodes(art, frame),
        ...rewritten(outlines, (value) => repaint.get(value) ?? value),
      ];
      const withOwnIds = (value: string): string => value.replace(ID_PREFIX, `card${index}-`);
      showNodes(picture, rewritten(nodes, withOwnIds));
    });
  });
}
