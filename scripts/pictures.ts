// Retakes the pictures in docs/ from the built site.

import { chromium } from '@playwright/test';
import { createAvatar } from '../src/avatar/index.js';
import { type AvatarStyleName, STYLES } from '../src/avatar/styles/registry.js';
import type { CardOptions } from '../src/card/options.js';
import { createCard } from '../src/node/create-card.js';
import { launchOptions } from './browser.js';
import { backgroundSheets } from './pictures/background-sheets.js';
import { JPEG, POPPINS, takeBackgrounds } from './pictures/take-backgrounds.js';
import { listen, staticFiles } from './static-server.js';

const { server, url } = await listen(staticFiles('dist/site'));
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  viewport: { width: 1440, height: 810 },
  reducedMotion: 'reduce',
});

await page.goto(`${url}?seed=acme&hue=262`, { waitUntil: 'networkidle' });
await page.screenshot({ path: 'docs/page.jpg', ...JPEG });

for (const sheet of backgroundSheets()) await takeBackgrounds(page, url, sheet);

async function takeSheet(path: string, svgs: string[], columns: number): Promise<void> {
  await page.goto('about:blank');
  await page.setContent(`<!doctype html><style>
    ${POPPINS}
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
