// Retakes the pictures in docs/ from the built site.
import { chromium } from '@playwright/test';
import { presets } from '../src/orbs/presets.js';
import { launchOptions } from './browser.js';
import { listen, staticFiles } from './static-server.js';

const JPEG = { type: 'jpeg', quality: 90 } as const;

const { server, url } = await listen(staticFiles('dist/site'));
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  viewport: { width: 1440, height: 810 },
  reducedMotion: 'reduce',
});

await page.goto(`${url}?seed=acme&hue=262`, { waitUntil: 'networkidle' });
await page.screenshot({ path: 'docs/page.jpg', ...JPEG });

const tiles = Object.entries(presets).map(([name, { theme }]) => {
  const color = theme === 'dark' ? 'white' : 'black';
  return `<orb-field preset="${name}" seed="b" style="color:${color}">${name}</orb-field>`;
});
await page.setViewportSize({ width: 1440, height: 460 });
await page.evaluate(
  (html) => {
    document.body.outerHTML = html;
  },
  `<body style="display:grid;grid-template-columns:repeat(4,1fr);gap:12px;height:100vh;padding:12px">${tiles.join('')}`,
);
await page.addStyleTag({
  content:
    'orb-field{padding:14px 18px;border-radius:16px;font-weight:600}body::before{background:white}',
});
await page.addScriptTag({ type: 'module', url: `${url}embed/orbfield.js` });
await page.waitForFunction(() => document.querySelector('orb-field')?.orbs?.ready.then(() => true));
await page.screenshot({ path: 'docs/presets.jpg', ...JPEG });

await browser.close();
server.close();
