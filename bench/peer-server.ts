// The service's peers, in a process of their own. Prints its URL.
import { readFileSync } from 'node:fs';
import { Avatar, Style } from '@dicebear/core';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import sharp from 'sharp';

const [, , bytesUrl = ''] = process.argv;
const bytes = new Uint8Array(await (await fetch(bytesUrl)).arrayBuffer());
const glass = new Style(
  JSON.parse(readFileSync('node_modules/@dicebear/styles/dist/glass.min.json', 'utf8')),
);
const PNG = { 'content-type': 'image/png' };

const app = new Hono()
  .get('/bare', () => new Response(bytes, { headers: PNG }))
  .get('/glass', async ({ req }) => {
    const svg = new Avatar(glass, { seed: req.query('id'), size: 256 }).toString();
    const png = await sharp(Buffer.from(svg)).png().toBuffer();
    return new Response(png as Uint8Array<ArrayBuffer>, { headers: PNG });
  });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/`);
});
