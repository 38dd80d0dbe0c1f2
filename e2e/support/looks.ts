import { capture } from '../../bench/pixels.js';
import { contrast, fromHex } from '../../src/core/color.js';
import { installProbe } from './probes.js';
import { STRICT_POLICY } from './test.js';

export const BOX = { width: 480, height: 270 };
const TEXT = { left: 45, top: 80, width: 225, height: 90 };

/** A page under the strict policy, with a box that fills the screen, text in it, and more page below. */
export async function openHost(page, host) {
  await page.addInitScript(installProbe);
  await host('<div id=box><p id=text></p></div>', { 'Content-Security-Policy': STRICT_POLICY });
  await page.evaluate(({ left, top, width, height }) => {
    document.documentElement.style.cssText = 'scrollbar-width:none;background:#808080';
    document.body.style.cssText = 'margin:0;height:1200px';
    box.style.cssText = 'position:relative;height:100vh';
    text.style.cssText = `position:absolute;margin:0;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    window.mount = (options) => {
      window.orbs = createOrbs(box, { seed: 'acme', background: 'gradient', ...options });
      return orbs.ready.then(() => orbs.renderer);
    };
  }, TEXT);
}

export const mount = (page, options) => page.evaluate((given) => mount(given), options);

/** Shows that moment with no easing, after any changes. */
export async function shownAt(page, time, changes = {}) {
  await page.evaluate(
    ([moment, given]) => {
      orbs.update(given);
      orbs.seek(moment);
    },
    [time, changes],
  );
  return capture(page);
}

export async function exported(page, size = BOX) {
  const base64 = await page.evaluate(
    async (given) => new Uint8Array((await orbs.toImageData(given)).data.buffer).toBase64(),
    size,
  );
  return { ...size, data: Buffer.from(base64, 'base64') };
}

export async function worstContrast(page, picture) {
  const ink = fromHex(await page.evaluate(() => orbs.palette.customProperties()['--text-color']));
  const seen = new Set();
  for (let y = TEXT.top; y < TEXT.top + TEXT.height; y++) {
    for (let x = TEXT.left; x < TEXT.left + TEXT.width; x++)
      seen.add(picture.data.readUIntBE((y * picture.width + x) * 4, 3));
  }
  const ratios = [...seen].map((rgb) =>
    contrast(
      ink,
      [16, 8, 0].map((shift) => ((rgb >> shift) & 255) / 255),
    ),
  );
  return Math.min(...ratios);
}
