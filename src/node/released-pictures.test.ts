import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { orbsSvg, presets } from '../index.js';
import { renderOrbs } from './render-orbs.js';

const MOMENT = { seed: 'acme', width: 320, height: 180, time: 7 };
const NAMES = 'default aurora sunset lagoon ember bubbles fireflies mist graphite'.split(' ');

const fingerprint = (bytes) => createHash('sha256').update(bytes).digest('hex').slice(0, 12);

describe('the default background and the first eight presets', () => {
  it('keep their pixels and their SVG', async () => {
    const found = {};
    for (const name of NAMES) {
      const options = { ...presets[name], ...MOMENT };
      const { data } = PNG.sync.read(Buffer.from(await renderOrbs(options)));
      // An id is no part of the picture.
      const svg = orbsSvg(options).replace(/orb[\da-z]+-/g, '');
      found[name] = `${fingerprint(data)} ${fingerprint(svg)}`;
    }
    expect(found).toMatchInlineSnapshot(`
      {
        "aurora": "c4017ef9ed8e cd3b7d09595b",
        "bubbles": "e414310869c2 a877a5eb1f3d",
        "default": "82023c21060b a729786453a5",
        "ember": "2732407d1c30 0ea7fe2ca82c",
        "fireflies": "3922279956bf 383c0ad6ea2e",
        "graphite": "c38178d8687e 49da07828a45",
        "lagoon": "7a833f9b540e 289bf712f8e1",
        "mist": "34ad35c147da 6e06674e2b23",
        "sunset": "2dc5a4cb1527 d95167b417fe",
      }
    `);
  });
});
