// Avatars beside jdenticon and DiceBear, and what they add to a bundle. Nothing is cached.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Avatar, Style } from '@dicebear/core';
import { buildSync } from 'esbuild';
import { toSvg } from 'jdenticon';
import sharp from 'sharp';
import type { AvatarStyleName } from '../src/avatar/index.js';
import { race, round, type Task } from './race.js';

const built = { avatar: '../dist/lib/avatar/index.js', node: '../dist/node/index.js' };
const { createAvatar }: typeof import('../src/avatar/index.js') = await import(built.avatar);
const { encodeAvatar }: typeof import('../src/node/index.js') = await import(built.node);

const STYLES: AvatarStyleName[] = ['orb', 'shapes', 'identicon', 'pixels', 'initials', 'creature'];
const SVGS = 4000;
const PNGS = 40;
const size = 256;

let lastId = 0;

/** Every run of a task has an id of its own. */
function tasks(count: number, draw: (id: string) => unknown): Task[] {
  return Array.from({ length: count }, () => () => draw(`user-${lastId++}@example.com`));
}

/** Reading a string makes the engine join its pieces, which is part of the cost. */
const svgTasks = (draw: (id: string) => string): Task[] =>
  tasks(SVGS, (id) => draw(id).indexOf('</svg>'));

function diceBear(name: string): (seed: string) => string {
  const path = `node_modules/@dicebear/styles/dist/${name}.min.json`;
  const style = new Style(JSON.parse(readFileSync(path, 'utf8')));
  return (seed) => new Avatar(style, { seed, size }).toString();
}

function bundleKb(names: string): number {
  const contents = `export { ${names} } from './dist/lib/avatar/index.js'`;
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  const { outputFiles } = buildSync({ ...options, stdin: { contents, resolveDir: '.' } });
  return round(gzipSync(outputFiles[0]?.text ?? '').length / 1000);
}

const [jdenticon = 0, diceBearSvg = 0, ...svgs] = await race(
  svgTasks((id) => toSvg(id, size)),
  svgTasks(diceBear('identicon')),
  ...STYLES.map((style) => svgTasks((id) => createAvatar(id, { style, size }))),
);
const glass = diceBear('glass');
const [glassPng = 0, ...pngs] = await race(
  tasks(PNGS, (id) =>
    sharp(Buffer.from(glass(id)))
      .png()
      .toBuffer(),
  ),
  ...STYLES.map((style) => tasks(PNGS, (id) => encodeAvatar(createAvatar(id, { style, size })))),
);

const rows = STYLES.map((style, index) => {
  const [svg = 0, png = 0] = [svgs[index], pngs[index]];
  const row = {
    'SVG µs': round(svg * 1000),
    '× jdenticon': round(jdenticon / svg),
    '× DiceBear': round(diceBearSvg / svg),
    'PNG ms': round(png),
    '× glass': round(glassPng / png),
    'alone, kB': bundleKb(`drawAvatar, ${style}`),
  };
  return [style, row];
});
console.table(Object.fromEntries(rows));
console.log(
  `jdenticon ${round(jdenticon * 1000)} µs; DiceBear's identicon ${round(diceBearSvg * 1000)} µs; ` +
    `its glass through sharp ${round(glassPng)} ms. All six styles: ${bundleKb('createAvatar')} kB.`,
);
