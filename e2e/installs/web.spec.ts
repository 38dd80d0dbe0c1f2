// `orbfield-web`, alone in a project of its own.
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createAvatar } from '../../dist/lib/avatar/index.js';
import { orbsSvg } from '../../dist/lib/index.js';
import { packWeb } from '../../scripts/pack/tarballs.js';
import { listen, staticFiles } from '../../scripts/static-server.js';
import { coverSvg, nameOf } from '../support/covers.js';
import { expect } from '../support/test.js';
import { expectOrbs, expectSoundPackage, test } from './consumer.js';
import { run } from './shell.js';

const MAX_INSTALLED_BYTES = 2_000_000;
const FIELD = '<orb-field seed=acme colors=red look=mesh style=height:400px></orb-field>';

let project = '';
let tarball = '';

const write = (name, text) => writeFileSync(join(project, name), text);

/** The project installs nothing else, so its tools are this checkout's. */
const tool = (name) => `"${resolve('node_modules/.bin', name)}"`;

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'orbfield-web-'));
  tarball = packWeb(project);
  write('package.json', '{ "type": "module" }');
  run(`npm install --offline "${tarball}"`, project);
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

test('installs one package, of under 2 MB', () => {
  const modules = join(project, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['orbfield-web']);
  const files = readdirSync(modules, { recursive: true })
    .map((name) => statSync(join(modules, name)))
    .filter((entry) => entry.isFile());
  expect(files.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(MAX_INSTALLED_BYTES);
});

test('publint and Are The Types Wrong pass', () => expectSoundPackage(tarball));

test("the types need neither React's nor Node's", () => {
  write(
    'typed.ts',
    `import 'orbfield-web/element'; import 'orbfield-web/avatar/element';
    export { colorsFromImage } from 'orbfield-web/image';
    export { createOrbs } from 'orbfield-web'; export { createAvatar } from 'orbfield-web/avatar';
    document.createElement('orb-field').hue = 120;`,
  );
  const check = `${tool('tsc')} --strict --noEmit --module nodenext typed.ts`;
  expect(run(check, project)).toBe('');
  const untypedReact = join(project, 'node_modules/react');
  cpSync('node_modules/react', untypedReact, { recursive: true });
  expect(run(check, project)).toBe('');
  rmSync(untypedReact, { recursive: true });
});

test('under Node it draws what orbfield does', () => {
  const options = { seed: 'acme', colors: ['teal'] };
  write(
    'draw.js',
    `import 'orbfield-web/element'; import 'orbfield-web/avatar/element';
    import 'orbfield-web/image';
    import { orbsSvg } from 'orbfield-web'; import { createAvatar } from 'orbfield-web/avatar';
    process.stdout.write(orbsSvg(${JSON.stringify(options)}) + createAvatar('a'));`,
  );
  expect(run('node draw.js', project)).toBe(orbsSvg(options) + createAvatar('a'));
});

test('a bundle of the components and the elements draws', async ({ page }) => {
  write(
    'app.js',
    `import 'orbfield-web/element'; import 'orbfield-web/avatar/element';
    import { colorsFromImage } from 'orbfield-web/image'; window.colorsFromImage = colorsFromImage;
    import { OrbAvatar, OrbField } from 'orbfield-web/react';
    import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    const app = createElement(OrbField, { colors: ['blue'], style: { height: 400 } }, createElement(OrbAvatar));
    createRoot(document.querySelector('#root')).render(app);`,
  );
  const withReact = `NODE_PATH="${resolve('node_modules')}"`;
  run(
    `${withReact} ${tool('esbuild')} app.js --bundle --splitting --format=esm --outdir=out`,
    project,
  );
  write(
    'out/index.html',
    `<!doctype html><div id=root></div>${FIELD}<orb-avatar></orb-avatar><script type=module src=app.js></script>`,
  );
  const { server, url } = await listen(staticFiles(join(project, 'out')));
  await page.goto(url);
  await expectOrbs(page, 2);
  await expect(page.locator('orb-field orbfield-layer')).toHaveCount(1);
  await expect(page.locator('svg')).toHaveCount(2);
  const colors = await page.evaluate((svg) => colorsFromImage(new Blob([svg])), coverSvg('green'));
  expect(nameOf(colors)).toBe('green');
  server.close();
});

test('its classic script draws', async ({ page }) => {
  const script = 'node_modules/orbfield-web/dist/embed/orbfield.classic.js';
  write('classic.html', `<!doctype html><script src=${script}></script>${FIELD}`);
  await page.goto(pathToFileURL(join(project, 'classic.html')).href);
  await expectOrbs(page);
});
