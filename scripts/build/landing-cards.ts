import type { Plugin } from 'vite';
import { ID_PREFIX } from '../../src/card/art.js';
import { type CardOptions, checkCard } from '../../src/card/options.js';
import { outlineNodes } from '../../src/card/outlines.js';
import { planCard } from '../../src/card/plan.js';
import { escapeMarkup } from '../../src/core/markup.js';
import type { SvgNode } from '../../src/core/svg.js';
import { nodeHost } from '../../src/node/host.js';
import { renderCard } from '../../src/node/render-card.js';
import type { CardSample } from '../../src/site/card-sample.js';
import { PLAIN_LOOK } from './landing-page.js';

const MODULE = 'virtual:card-samples';
const PREVIEW_FILE = 'card.png';

/** The page's own link preview. */
const PREVIEW: CardOptions = {
  seed: PLAIN_LOOK.seed,
  style: 'poster',
  backgroundPreset: 'oracle',
  site: 'Orbfield',
  logo: 'public/favicon.svg',
  title: 'Give your\npage a\nliving light.',
};

const SAMPLES: CardOptions[] = [
  {
    site: 'example.com',
    title: 'Every post gets a card of its own',
    subtitle: 'In the same light as the page it links to.',
  },
  {
    site: 'example.com',
    label: 'Changelog',
    title: 'Any look,\nin any language',
    date: '12 March',
  },
];

/** The nodes with each attribute's value passed through `change`. */
function rewritten(nodes: SvgNode[], change: (value: string) => string): SvgNode[] {
  return nodes.map(({ tag, attributes, children }) => {
    const entries = Object.entries(attributes).map(([name, value]) => [name, change(`${value}`)]);
    return { tag, attributes: Object.fromEntries(entries), children: rewritten(children, change) };
  });
}

async function sampleOf(options: CardOptions, index: number): Promise<CardSample> {
  const planned = await planCard(nodeHost, checkCard({ ...options, style: 'poster' }));
  const { frame, anchor, blocks, label, art } = planned.plan;
  const nodes = [...art.figures.map(({ node }) => node), ...(await outlineNodes(planned))];
  const outlines = rewritten(nodes, (value) =>
    value === art.ink ? 'currentColor' : value.replace(ID_PREFIX, `card${index}-`),
  );
  return { frame, anchor, boxes: blocks.map(({ box }) => box), label, outlines };
}

/** Most crawlers need a full address, which only whoever deploys the site knows. */
function previewUrl(): string {
  const site = process.env.SITE_URL?.trim();
  if (!site) return PREVIEW_FILE;
  if (!/^https?:\/\//.test(site) || !URL.canParse(site)) {
    throw new Error(`SITE_URL must be an address such as https://example.com/, not "${site}".`);
  }
  return new URL(PREVIEW_FILE, site.replace(/\/?$/, '/')).href;
}

/** Makes the page's `og:image`, and outlines the text of the cards that it shows. */
export function landingCards(): Plugin {
  return {
    name: 'orbfield:landing-cards',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      return `export const samples = ${JSON.stringify(await Promise.all(SAMPLES.map(sampleOf)))};`;
    },
    transformIndexHtml: (html) => html.replace('%CARD_URL%', () => escapeMarkup(previewUrl())),
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: PREVIEW_FILE, source: await renderCard(PREVIEW) });
    },
  };
}
