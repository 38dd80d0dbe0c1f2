// Retakes the pictures in docs/ from the built site.

import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { createAvatar } from '../src/avatar/index.js';
import { type AvatarStyleName, STYLES } from '../src/avatar/styles/registry.js';
import type { CardOptions } from '../src/card/options.js';
import { createCard } from '../src/node/create-card.js';
import { LOOK_NAMES } from '../src/orbs/looks/library.js';
import type { LookOptions } from '../src/orbs/options.js';
import { presets } from '../src/orbs/presets.js';
import { launchOptions } from './browser.js';
import { listen, staticFiles } from './static-server.js';

const POPPINS = readFileSync('dist/fonts/poppins-latin-600-normal.woff2', 'base64');
const JPEG = { type: 'jpeg', quality: 90 } as const;

const LOOK_HUES = [300, 158, 335, 225, 350, 262, 205, 280];

/** A still starts as a draft. */
const SHARPENING_MS = 2000;

const { server, url } = await listen(staticFiles('dist/site'));
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  viewport: { width: 1440, height: 810 },
  reducedMotion: 'reduce',
});

await page.goto(`${url}?seed=acme&hue=262`, { waitUntil: 'networkidle' });
await page.screenshot({ path: 'docs/page.jpg', ...JPEG });

const STATED = { seed: 'b', background: 'gradient' };

/** A sheet of backgrounds, four to a row, each with its name. */
async function takeBackgrounds(
  path: string,
  tiles: [name: string, options: LookOptions][],
): Promise<void> {
  await page.goto(url);
  await page.setViewportSize({ width: 1440, height: Math.ceil(tiles.length / 4) * 212 + 12 });
  await page.addStyleTag({
    content: `body{display:grid;grid-template-columns:repeat(4,1fr);grid-auto-rows:200px;gap:12px;padding:12px}
      body>div{padding:12px 16px;border-radius:16px;font-weight:600}body::before{background:white}`,
  });
  await page.evaluate(
    async ([script, given]) => {
      const { createOrbs }: typeof import('../src/index.js') = await import(script);
      document.body.replaceWith(document.createElement('body'));
      for (const [name, options] of given) {
        const tile = document.body.appendChild(document.createElement('div'));
        tile.textContent = name;
        tile.style.color = options.theme === 'dark' ? 'white' : 'black';
        await createOrbs(tile, options).ready;
      }
    },
    [`${url}embed/orbfield.js`, tiles] as const,
  );
  await page.waitForTimeout(SHARPENING_MS);
  await page.screenshot({ path, ...JPEG });
}

await takeBackgrounds(
  'docs/presets.jpg',
  Object.entries(presets).map(([name, preset]) => [name, { seed: STATED.seed, ...preset }]),
);
await takeBackgrounds(
  'docs/looks.jpg',
  (['dark', 'light'] as const).flatMap((theme) =>
    LOOK_NAMES.map((look, index): [string, LookOptions] => [
      look,
      {
        ...STATED,
        look,
        theme,
        hue: LOOK_HUES[(index + (theme === 'dark' ? 0 : 1)) % LOOK_HUES.length],
      },
    ]),
  ),
);

async function takeSheet(path: string, svgs: string[], columns: number): Promise<void> {
  await page.goto('about:blank');
  await page.setContent(`<!doctype html><style>
    @font-face { font-family: Poppins; font-weight: 600; src: url(data:font/woff2;base64,${POPPINS}) }
    body { display: grid; grid-template-columns: repeat(${columns}, 1fr); gap: 12px; margin: 0; padding: 12px }
    body > svg { width: 100%; height: auto; border-radius: 16px }
  </style>${svgs.join('')}`);
  await page.locator('body').screenshot({ path, ...JPEG });
}

const cards: CardOptions[] = [
  { title: 'Every post gets a card of its own', site: 'example.com', seed: 'acme' },
  { title: 'Shapes make way for your words', style: 'shapes', seed: 's6' },
  { title: '为你的网站添加会呼吸的背景 🌙', theme: 'dark', seed: 's3' },
  { title: 'Живой фон для вашего сайта', style: 'shapes', theme: 'dark', seed: 's21' },
  { title: 'خلفية حيّة لموقعك', subtitle: 'بذرة واحدة، ألوان كثيرة', seed: 's0' },
  { title: 'एक बीज, अनेक रंग', subtitle: 'One seed, many colours', style: 'shapes', seed: 's8' },
];
await takeSheet('docs/cards.jpg', await Promise.all(cards.map(createCard)), 3);

const NAMES = [
  'Orb Field',
  'Soft Glow',
  'Blue Hour',
  'New Light',
  'Kelp Moss',
  'Warm Tide',
  'Ёж',
  'Dusk',
  'First Ray',
  'Ultra Violet',
];
const avatars = (Object.keys(STYLES) as AvatarStyleName[]).flatMap((style) =>
  NAMES.map((name) => createAvatar(`${style} ${name}`, { style, name, shape: 'squircle' })),
);
await takeSheet('docs/avatars.jpg', avatars, NAMES.length);

await browser.close();
server.close();
