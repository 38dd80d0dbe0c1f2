import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { Sheet } from './background-sheets.js';

export const JPEG = { type: 'jpeg', quality: 88 } as const;

const FONT = readFileSync('dist/fonts/poppins-latin-600-normal.woff2', 'base64');
export const POPPINS = `@font-face { font-family: Poppins; font-weight: 600; src: url(data:font/woff2;base64,${FONT}) }`;

const WIDTH = 1440;

/** A still starts as a draft, and is taken to be sharp once it has not changed for this long. */
const SETTLED_MS = 2000;

async function settledScreenshot(page: Page): Promise<Buffer> {
  let last = await page.screenshot(JPEG);
  for (;;) {
    await page.waitForTimeout(SETTLED_MS);
    const next = await page.screenshot(JPEG);
    if (next.equals(last)) return next;
    last = next;
  }
}

/** Photographs live backgrounds, edge to edge, so that the sheet suits a light page and a dark one. */
export async function takeBackgrounds(page: Page, siteUrl: string, sheet: Sheet): Promise<void> {
  const { path, columns, rowHeight, tiles } = sheet;
  const rows = Math.ceil(tiles.length / columns);
  await page.setViewportSize({ width: WIDTH, height: rows * rowHeight });
  // Any page of the site will do: a blank one may not import the script.
  await page.goto(`${siteUrl}docs/`);
  await page.setContent(`<!doctype html><style>
    ${POPPINS}
    body { display: flex; flex-wrap: wrap; margin: 0; font: 600 ${columns > 2 ? 15 : 20}px Poppins }
    div { flex: 1 0 ${100 / columns}%; height: ${rowHeight}px }
    p { width: fit-content; margin: 0.8em; padding: 0.15em 0.8em; border-radius: 1em; color: #111; background: #fffc }
    .dark p { color: white; background: #0008 }
  </style>`);
  await page.evaluate(
    async ([script, given]) => {
      const { createOrbs }: typeof import('../../src/index.js') = await import(script);
      const boxes = given.map(([name, options]) => {
        const box = document.body.appendChild(document.createElement('div'));
        box.className = options.theme ?? 'light';
        box.appendChild(document.createElement('p')).textContent = name;
        return { box, options };
      });
      for (const { box, options } of boxes) await createOrbs(box, options).ready;
    },
    [`${siteUrl}embed/orbfield.js`, tiles] as const,
  );
  writeFileSync(path, await settledScreenshot(page));
}
