// Retakes the pictures in docs/ from the built site.

import { chromium } from '@playwright/test';
import { createAvatar } from '../src/avatar/index.js';
import { type CreatureKind, KINDS } from '../src/avatar/styles/creature/kinds.js';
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

const poster = { style: 'poster', site: 'example.com', seed: 'acme' } as const;
const byline = { label: 'Engineering', author: 'Ada Lovelace', date: '12 March' };
const cards: CardOptions[] = [
  { ...poster, title: 'Every post gets a card of its own', backgroundPreset: 'oracle' },
  { ...poster, ...byline, title: 'How we cut build times in half', backgroundPreset: 'prism' },
  { ...poster, title: 'Changelog', subtitle: 'What is new in March', backgroundPreset: 'kiln' },
  { ...poster, title: 'خلفية حيّة لموقعك', backgroundPreset: 'sahara', alignY: 'start' },
  { ...poster, title: '为你的网站添加会呼吸的背景', backgroundPreset: 'signal' },
  { ...poster, title: 'Живой фон для вашего сайта', backgroundPreset: 'pearl' },
  { ...poster, ...byline, title: 'Notes on the engine', backgroundPreset: 'borealis' },
  { title: 'The orbs style sets its text on glass', seed: 'acme' },
  { title: 'Shapes make way for your words', style: 'shapes', theme: 'dark', seed: 's6' },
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

const creatures = (Object.keys(KINDS) as CreatureKind[]).map((kind) =>
  createAvatar(kind, { style: 'creature', kind, shape: 'squircle' }),
);
await takeSheet('docs/creatures.jpg', creatures, 8);

await browser.close();
server.close();
