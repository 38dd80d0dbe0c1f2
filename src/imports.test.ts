import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';

/** The folders beside it that each may import from. Biome finds cycles between files. */
const LAYERS = {
  src: {
    core: [],
    image: ['core'],
    orbs: ['core', 'image'],
    avatar: ['core'],
    card: ['core', 'orbs', 'avatar'],
    embed: ['core', 'image', 'orbs', 'avatar'],
    node: ['core', 'orbs', 'avatar', 'card'],
    server: ['core', 'orbs', 'avatar', 'card', 'node'],
    cli: ['core', 'orbs', 'avatar', 'card', 'node', 'server'],
    site: ['core', 'image', 'orbs', 'avatar', 'card', 'embed'],
  },
  'src/orbs': {
    scene: [],
    host: ['scene'],
    picture: ['host'],
    looks: ['scene'],
    finishes: ['scene', 'looks'],
    drawing: ['scene', 'looks'],
    timing: ['scene', 'host', 'drawing'],
    handle: ['scene', 'host', 'picture', 'looks', 'finishes', 'drawing', 'timing'],
  },
};

function importsOf(file) {
  const found = readFileSync(file, 'utf8').matchAll(/(?:from |import |import\()'(\.[^']+)'/g);
  return [...found].map(([, path]) => posix.join(posix.dirname(file), path));
}

describe.each(Object.entries(LAYERS))('the folders of %s', (root, layers) => {
  const folderOf = (path) => posix.relative(root, path).split('/')[0];

  it('are all listed', () => {
    const folders = readdirSync(root, { withFileTypes: true }).filter((entry) =>
      entry.isDirectory(),
    );
    expect(folders.map(({ name }) => name).sort()).toEqual(Object.keys(layers).sort());
  });

  it.each(Object.entries(layers))('let %s import only from %j', (folder, allowed) => {
    const strays = readdirSync(`${root}/${folder}`, { recursive: true })
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
      .flatMap((name) => importsOf(`${root}/${folder}/${name.replaceAll('\\', '/')}`))
      .filter((path) => folderOf(path) in layers && ![folder, ...allowed].includes(folderOf(path)));
    expect(strays).toEqual([]);
  });
});
