// The package as its users get it: packed, and installed in a folder outside the checkout.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { capture, psnr } from '../bench/pixels.js';
import { listen, staticFiles } from '../scripts/static-server.js';
import { installProbe } from './support/probes.js';
import { startService } from './support/service.js';
import { expect, expectIdle, expectMoving, test } from './support/test.js';

const INSTALL_MS = 300_000;

let folder = '';
let tarball = '';
let served = { url: '', server: undefined };

function run(command, cwd = folder) {
  // Without npm's own variables, which would point the inner npm at this checkout.
  const outer = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = { ...Object.fromEntries(outer), NEXT_TELEMETRY_DISABLED: '1', FORCE_COLOR: '0' };
  try {
    return execFileSync('sh', ['-c', command], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`);
  }
}

function writePage(name, html) {
  writeFileSync(join(folder, 'out', name), `<!doctype html><link rel="icon" href="data:,">${html}`);
  return `${served.url}out/${name}`;
}

/** The share of the screen that is mostly that channel: 0 for red, 2 for blue. */
async function shareOf(page, channel) {
  const { data } = await capture(page);
  let count = 0;
  for (let start = 0; start < data.length; start += 4) {
    if (data[start + channel] - data[start + 2 - channel] > 120) count++;
  }
  return count / (data.length / 4);
}

async function expectOrbs(page, channel = 0) {
  await expectMoving(page);
  await expect.poll(() => page.evaluate(() => probe.glDraws)).toBeGreaterThan(3);
  await expect.poll(() => shareOf(page, channel)).toBeGreaterThan(0.03);
}

// One worker, so that the package is installed once.
test.describe.configure({ mode: 'default', timeout: INSTALL_MS });

test.beforeAll(async () => {
  test.setTimeout(INSTALL_MS);
  folder = mkdtempSync(join(tmpdir(), 'orbfield-consumer-'));
  cpSync('e2e/consumer', folder, { recursive: true });
  // From a copy without scripts: packing must not rebuild dist/ under the other tests.
  const staged = join(folder, 'staged');
  for (const path of ['dist', 'docs', 'package.json', 'README.md', 'LICENSE'])
    cpSync(path, join(staged, path), { recursive: true });
  run('npm pkg delete scripts && npm pack --pack-destination ..', staged);
  rmSync(staged, { recursive: true });
  tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
  run(
    `npm ci --prefer-offline --ignore-scripts && npm install --prefer-offline --ignore-scripts "${tarball}"`,
  );
  run('npx vite build');
  served = await listen(staticFiles(folder));
});

test.afterAll(() => {
  served.server?.close();
  for (const path of [folder, `${folder}-from-git`]) rmSync(path, { recursive: true, force: true });
});

test.beforeEach(async ({ page }) => {
  await page.addInitScript(installProbe);
  await page.route('**/favicon.ico', (route) => route.fulfill());
});

test('publint and Are The Types Wrong pass', () => {
  expect(run(`npx publint run "${tarball}" --strict`, resolve())).toContain('All good');
  expect(run(`npx attw "${tarball}" --profile esm-only`, resolve())).not.toMatch(/❌|💀|🥴/u);
});

test('the types work, under both kinds of module resolution', () => {
  for (const modules of ['nodenext', 'preserve']) {
    const flags = `--strict --noEmit --jsx react-jsx --target es2022 --types react --module ${modules}`;
    expect(run(`npx tsc ${flags} types.tsx vanilla/main.ts`)).toBe('');
  }
});

test('every entry imports under Node, where orbsSvg draws what the browser does', async ({
  page,
}) => {
  const options = { seed: 'acme', colors: ['Crimson', 'gold', 'navy'], background: 'gradient' };
  writeFileSync(
    join(folder, 'still.js'),
    `import 'orbfield/element'; import 'orbfield/react'; import { orbsSvg } from 'orbfield';
    console.log(orbsSvg({ ...${JSON.stringify(options)}, width: 960, height: 540, time: 4 }));`,
  );
  await page.goto(
    writePage('still.html', `<body style="margin:0;overflow:hidden">${run('node still.js')}`),
  );
  const svg = await capture(page);
  await page.evaluate(async (given) => {
    const { createOrbs } = await import('/node_modules/orbfield/dist/embed/orbfield.js');
    document.querySelector('svg').remove();
    createOrbs('body', { ...given, speed: 0 }).seek(4);
  }, options);
  expect(psnr(svg, await capture(page))).toBeGreaterThan(30);
});

test('createOrbs under Vite', async ({ page }) => {
  await page.goto(`${served.url}out/vite/vanilla/`);
  await expectOrbs(page);
});

test('createCard under Vite draws what the command and Node do', async ({ page }) => {
  await page.goto(`${served.url}out/vite/card/`);
  const svg = await page.evaluate(() => window.card);
  expect(run('npx orbfield card --title "Hello, 世界" --format svg --out -')).toBe(svg);
  const script = `import 'orbfield/node'; import { createCard } from 'orbfield/card';
    process.stdout.write(await createCard({ title: 'Hello, 世界' }))`;
  expect(run(`node --input-type=module -e "${script}"`)).toBe(svg);
});

test('an avatar bundle is small, and a background bundle has no avatar in it', () => {
  function bundleOf(code) {
    writeFileSync(join(folder, 'part.js'), code);
    return run('npx esbuild part.js --bundle --minify --format=esm --external:react');
  }
  const sizeOf = (names) => gzipSync(bundleOf(`export { ${names} } from 'orbfield/avatar'`)).length;
  for (const style of ['orb', 'shapes', 'pixels']) {
    expect(sizeOf(`drawAvatar, ${style}`), style).toBeLessThanOrEqual(3000);
  }
  expect(sizeOf('createAvatar')).toBeLessThanOrEqual(16_000);
  expect(bundleOf(`export { OrbField } from 'orbfield/react'`)).not.toContain('identicon');
  expect(bundleOf(`export { OrbAvatar } from 'orbfield/react'`)).not.toContain('orbfield-layer');
});

test('avatars work under Node, and only DiceBear styles need its package', () => {
  const script = `import 'orbfield/avatar/element'; import { createAvatar } from 'orbfield/avatar';
    process.stdout.write(createAvatar('a', { colors: ['teal'] }))`;
  const svg = run(`node --input-type=module -e "${script}"`);
  expect(run('npx orbfield avatar a --colors teal --format svg --out -')).toBe(svg);
  expect(() => run('npx orbfield avatar a --definition package.json -o a.png')).toThrow(
    'npm install @dicebear/core@11',
  );
});

test('the installed command serves the site, its card engine and large pictures', async () => {
  const service = await startService({}, { cwd: folder }, 'node_modules/.bin/orbfield');
  const paths = [
    '/',
    '/studio/',
    '/cards/takumi_wasm_bg.wasm',
    '/cards/twemoji.woff2',
    '/v1/background?width=9',
  ];
  const statuses = await Promise.all(paths.map(async (path) => (await service.fetch(path)).status));
  await service.stop();
  expect(statuses).toEqual(paths.map(() => 200));
  // A program that has used the app ends by itself.
  const script = `import { createApp } from 'orbfield/server';
    console.log((await createApp().fetch(new Request('http://localhost/v1/background?width=9'))).status + '')`;
  expect(run(`node --input-type=module -e "${script}"`).trim()).toBe('200');
});

test('createOrbs under esbuild', async ({ page }) => {
  writeFileSync(
    join(folder, 'least.js'),
    `import { createOrbs } from 'orbfield'; createOrbs('body', { colors: ['red'] });`,
  );
  run('npx esbuild least.js --bundle --splitting --minify --format=esm --outdir=out/esbuild');
  await page.goto(
    writePage('esbuild.html', '<body><script type=module src=esbuild/least.js></script>'),
  );
  await expectOrbs(page);
});

test('one script from another origin, loaded twice', async ({ page, site }) => {
  const script = `${served.url}node_modules/orbfield/dist/embed/orbfield.js`;
  await page.goto(
    site.add(`<!doctype html><script type=module src=${script}></script><script type=module src=${script}?again></script>
      <orb-field seed=acme colors=red style="height:400px"><h1>Hello</h1></orb-field>`),
  );
  await expectOrbs(page);
  await expect(page.locator('orbfield-layer')).toHaveCount(1);
});

for (const framework of ['vue', 'svelte']) {
  test(`the element in ${framework}`, async ({ page }) => {
    await page.goto(`${served.url}out/vite/${framework}/`);
    await expectOrbs(page);
    await page.getByRole('button').click();
    await expectOrbs(page, 2);
  });
}

test("beside a host's own Pixi 8", async ({ page }) => {
  await page.goto(`${served.url}out/vite/pixi8/`);
  await page.waitForFunction(() => window.orbs?.renderer === 'webgl');
  await expectOrbs(page);
  await page.evaluate(() => {
    orbs.destroy();
    paintHost('blue');
  });
  await expect.poll(() => shareOf(page, 2)).toBeCloseTo((100 * 100) / (960 * 540), 3);
});

test.describe('React, in development and StrictMode', () => {
  const CLIENT = '<script type=module src=react/client.js></script>';
  const bundle = 'npx esbuild --bundle --format=esm --jsx=automatic --outdir=out/react';

  test.beforeAll(() => {
    run(`${bundle} react/client.jsx --splitting && ${bundle} react/server.jsx --packages=external`);
  });

  test('props change without a remount, and the ref is the handle', async ({ page }) => {
    await page.goto(writePage('react.html', `<div id=root></div>${CLIENT}`));
    await expectOrbs(page);
    await expect(page.locator('orbfield-layer')).toHaveCount(1);
    const first = await page.evaluateHandle(() => orbs);
    await page.getByRole('button').click();
    await expectOrbs(page, 2);
    expect(await page.evaluate((handle) => handle === orbs && orbs.renderer, first)).toBe('webgl');
    await page.evaluate(() => root.unmount());
    await expectIdle(page);
    expect(await page.evaluate(() => probe.liveContexts())).toBe(0);
  });

  test("the server's HTML holds the still, and hydrates without a warning", async ({ page }) => {
    const html = `<div id=root>${run('node out/react/server.js').trim()}</div>`;
    await page.goto(writePage('server-only.html', html));
    expect(await shareOf(page, 0)).toBeGreaterThan(0.03);
    const button = await page.getByRole('button').boundingBox();
    await page.goto(writePage('hydrated.html', html + CLIENT));
    await expectOrbs(page);
    await expect(page.locator('svg')).toHaveCount(0);
    await expectOrbs(page);
    expect(await page.getByRole('button').boundingBox()).toEqual(button);
  });
});

test('in a Next.js app-router page', async ({ page }) => {
  run('npx next build next');
  const { server, url } = await listen(staticFiles(join(folder, 'next/out')));
  expect(await (await fetch(url)).text()).toContain('<radialGradient');
  await page.goto(url);
  await expectOrbs(page);
  await expect(page.locator('svg')).toHaveCount(1);
  await expect(page.getByRole('img', { name: 'An avatar' })).toBeVisible();
  server.close();
});

test('installs from a git URL, in under 50 MB', () => {
  const repository = join(folder, 'repository');
  // Apart from the other consumers, whose packages it would find.
  const project = `${folder}-from-git`;
  const tracked = run('git ls-files --cached --others --exclude-standard', resolve()).split('\n');
  for (const path of tracked.filter(existsSync)) cpSync(path, join(repository, path));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy',
    repository,
  );
  mkdirSync(project);
  run(`npm init -y && npm install --prefer-offline "git+file://${repository}"`, project);
  const script = `import { orbsSvg } from 'orbfield'; console.log(orbsSvg({ colors: ['red'] }))`;
  expect(run(`node --input-type=module -e "${script}"`, project)).toContain('#ff0000');
  expect(Number.parseInt(run('du -sk node_modules', project), 10) * 1024).toBeLessThan(50_000_000);
  const withPhotos = 'ORBFIELD_TOKEN=a-token-for-the-tests PORT=0 timeout 20 npx orbfield serve';
  expect(() => run(withPhotos, project)).toThrow('photos need the package sharp');
  for (const file of ['embed/orbfield.js', 'types/index.d.ts']) {
    expect(existsSync(join(project, 'node_modules/orbfield/dist', file))).toBe(true);
  }
});
