import type { Plugin } from 'vite';
import { type CardOptions, checkCard } from '../../src/card/options.js';
import { outlineNodes } from '../../src/card/outlines.js';
import { planCard } from '../../src/card/plan.js';
import { escapeMarkup } from '../../src/core/markup.js';
import { nodeHost } from '../../src/node/host.js';
import { renderCard } from '../../src/node/render-card.js';
import type { CardSample } from '../../src/site/card-sample.js';
import { PLAIN_LOOK } from './landing-page.js';

const MODULE = 'virtual:card-samples';
const PREVIEW_FILE = 'card.png';

/** The page's own link preview. */
const PREVIEW: CardOptions = {
  ...PLAIN_LOOK,
  site: 'Orbfield',
  logo: 'public/favicon.svg',
  title: 'Give your page\na living light.',
  subtitle: 'Soft, generative orbs that drift behind\nanything you build, from a single seed.',
  alignX: 'start',
  alignY: 'center',
};

const SAMPLES: CardOptions[] = [
  {
    site: 'example.com',
    title: 'Every post gets a card of its own',
    subtitle: 'In the same light as the page it links to.',
    alignX: 'start',
    alignY: 'end',
  },
  {
    style: 'shapes',
    title: 'Shapes that make way for your words',
    subtitle: 'However many, in whichever language.',
    alignX: 'start',
    alignY: 'center',
  },
];

async function sampleOf(options: CardOptions): Promise<CardSample> {
  const card = checkCard(options);
  const planned = await planCard(nodeHost, card);
  const { frame, anchor, content, label, art } = planned.plan;
  const inks = { ink: art.ink, softInk: art.softInk };
  const outlines = await outlineNodes(planned);
  return { style: card.style, frame, anchor, content, label, inks, outlines };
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
