// The package as its users get it: packed, and installed in a folder outside the checkout.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { capture, psnr } from '../../bench/pixels.js';
import { renderCard } from '../../dist/node/index.js';
import { listen, staticFiles } from '../../scripts/static-server.js';
import { startService } from '../support/service.js';
import { expect, expectIdle } from '../support/test.js';
import { expectOrbs, expectSoundPackage, shareOf, test } from './consumer.js';

test.beforeAll(({ consumer }) => consumer.run('npx vite build'));

test('publint and Are The Types Wrong pass', ({ consumer }) =>
  expectSoundPackage(consumer.tarball));

test('the types work, under both kinds of module resolution', ({ consumer }) => {
  for (const modules of ['nodenext', 'preserve']) {
    const flags = `--strict --noEmit --jsx react-jsx --target es2022 --types react --module ${modules}`;
    expect(consumer.run(`npx tsc ${flags} types.tsx vanilla/main.ts`)).toBe('');
  }
});

test('every entry imports under Node, where orbsSvg draws what the browser does', async ({
  page,
  consumer,
}) => {
  const options = { seed: 'acme', colors: ['Crimson', 'gold', 'navy'], background: 'gradient' };
  writeFileSync(
    join(consumer.folder, 'still.js'),
    `import 'orbfield/element'; import 'orbfield/react'; import { orbsSvg } from 'orbfield';
    console.log(orbsSvg({ ...${JSON.stringify(options)}, width: 960, height: 540, time: 4 }));`,
  );
  await page.goto(
    consumer.writePage(
      'still.html',
      `<body style="margin:0;overflow:hidden">${consumer.run('node still.js')}`,
    ),
  );
  const svg = await capture(page);
  await page.evaluate(async (given) => {
    const { createOrbs } = await import('/node_modules/orbfield/dist/embed/orbfield.js');
    document.querySelector('svg').remove();
    createOrbs('body', { ...given, speed: 0 }).seek(4);
  }, options);
  expect(psnr(svg, await capture(page))).toBeGreaterThan(30);
});

test('createOrbs under Vite', async ({ page, consumer }) => {
  await page.goto(`${consumer.url}out/vite/vanilla/`);
  await expectOrbs(page);
});

test('createCard under Vite draws what the command and Node do', async ({ page, consumer }) => {
  await page.goto(`${consumer.url}out/vite/card/`);
  const svg = await page.evaluate(() => window.card);
  expect(consumer.run('npx orbfield card --title "Hello, 世界" --format svg --out -')).toBe(svg);
  const script = `import 'orbfield/node'; import { createCard } from 'orbfield/card';
    process.stdout.write(await createCard({ title: 'Hello, 世界' }))`;
  expect(consumer.run(`node --input-type=module -e "${script}"`)).toBe(svg);
});

test('an avatar bundle is small, and a background bundle has no avatar in it', ({ consumer }) => {
  function bundleOf(code) {
    writeFileSync(join(consumer.folder, 'part.js'), code);
    return consumer.run('npx esbuild part.js --bundle --minify --format=esm --external:react');
  }
  const sizeOf = (names) => gzipSync(bundleOf(`export { ${names} } from 'orbfield/avatar'`)).length;
  for (const style of ['orb', 'shapes', 'pixels']) {
    expect(sizeOf(`drawAvatar, ${style}`), style).toBeLessThanOrEqual(6000);
  }
  expect(sizeOf('createAvatar')).toBeLessThanOrEqual(30_000);
  expect(bundleOf(`export { OrbField } from 'orbfield/react'`)).not.toContain('identicon');
  expect(bundleOf(`export { OrbAvatar } from 'orbfield/react'`)).not.toContain('orbfield-layer');
});

test('avatars work under Node, and only DiceBear styles need its package', ({ consumer }) => {
  const script = `import 'orbfield/avatar/element'; import { createAvatar } from 'orbfield/avatar';
    process.stdout.write(createAvatar('a', { colors: ['teal'] }))`;
  const svg = consumer.run(`node --input-type=module -e "${script}"`);
  expect(consumer.run('npx orbfield avatar a --colors teal --format svg --out -')).toBe(svg);
  // As Jest and React Native resolve it: for a browser, with no canvas to ask about names.
  writeFileSync(join(consumer.folder, 'named.js'), script);
  expect(consumer.run('npx esbuild named.js --bundle | node')).toBe(svg);
  expect(() => consumer.run('npx orbfield avatar a --definition package.json -o a.png')).toThrow(
    'npm install @dicebear/core@11',
  );
});

test('the installed command serves the site, its card engine and large pictures', async ({
  page,
  consumer,
}) => {
  const service = await startService({}, { cwd: consumer.folder }, 'node_modules/.bin/orbfield');
  const paths = [
    '/',
    '/studio/',
    '/embed/orbfield.js',
    '/FONT-LICENSES.md',
    '/cards/takumi_wasm_bg.wasm',
    '/cards/twemoji.woff2',
    '/v1/background?width=9',
  ];
  const statuses = await Promise.all(paths.map(async (path) => (await service.fetch(path)).status));
  await page.goto(`${service.url}/studio/?tab=card&title=Ꭰ`);
  await expect(page.getByText('CHEROKEE LETTER A')).toBeVisible();
  await service.stop();
  expect(statuses).toEqual(paths.map(() => 200));
  // A program that has used the app ends by itself.
  const script = `import { createApp } from 'orbfield/server';
    console.log((await createApp().fetch(new Request('http://localhost/v1/background?width=9'))).status + '')`;
  expect(consumer.run(`node --input-type=module -e "${script}"`).trim()).toBe('200');
});

test('one script from another origin, loaded twice', async ({ page, site, consumer }) => {
  const script = `${consumer.url}node_modules/orbfield/dist/embed/orbfield.js`;
  await page.goto(
    site.add(`<!doctype html><script type=module src=${script}></script><script type=module src=${script}?again></script>
      <orb-field seed=acme colors=red style="height:400px"><h1>Hello</h1></orb-field>`),
  );
  await expectOrbs(page);
  await expect(page.locator('orbfield-layer')).toHaveCount(1);
});

for (const framework of ['vue', 'svelte']) {
  test(`the element in ${framework}`, async ({ page, consumer }) => {
    await page.goto(`${consumer.url}out/vite/${framework}/`);
    await expectOrbs(page);
    await page.getByRole('button').click();
    await expectOrbs(page, 2);
  });
}

for (const framework of ['react', 'vue']) {
  test(`${framework} sets and unsets the element's options`, async ({ page, consumer }) => {
    consumer.run(`npx esbuild bindings/${framework}.js --bundle --minify --outdir=out/bindings`);
    const html = `<div id=root></div><script src=bindings/${framework}.js></script>`;
    await page.goto(consumer.writePage(`${framework}-bindings.html`, html));
    const optionsWith = (props) =>
      page.evaluate((given) => {
        window.show({ seed: 'acme', ...given });
        return document.querySelector('orb-field').orbs.options;
      }, props);
    const defaults = await optionsWith({});
    const props = { blur: '0.1', count: 3, maxFps: 30, 'finish-scale': 2, colors: ['red', 'blue'] };
    expect(await optionsWith({ ...props, cssPrefix: 'my-' })).toEqual({
      ...defaults,
      blur: 0.1,
      count: 3,
      maxFps: 30,
      finishScale: 2,
      colors: ['#ff0000', '#0000ff'],
      cssPrefix: 'my-',
    });
    expect(await optionsWith({ blur: null, count: null, maxFps: null })).toEqual(defaults);
  });
}

test("beside a host's own Pixi 8", async ({ page, consumer }) => {
  await page.goto(`${consumer.url}out/vite/pixi8/`);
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

  test.beforeAll(({ consumer }) => {
    consumer.run(
      `${bundle} react/client.jsx --splitting && ${bundle} react/server.jsx --packages=external`,
    );
  });

  test('props change without a remount, and the ref is the handle', async ({ page, consumer }) => {
    await page.goto(consumer.writePage('react.html', `<div id=root></div>${CLIENT}`));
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

  test("the server's HTML holds the still, and hydrates without a warning", async ({
    page,
    consumer,
  }) => {
    const html = `<div id=root>${consumer.run('node out/react/server.js').trim()}</div>`;
    await page.goto(consumer.writePage('server-only.html', html));
    expect(await shareOf(page, 0)).toBeGreaterThan(0.03);
    const button = await page.getByRole('button').boundingBox();
    await page.goto(consumer.writePage('hydrated.html', html + CLIENT));
    await expectOrbs(page);
    await expect(page.locator('svg')).toHaveCount(0);
    await expectOrbs(page);
    expect(await page.getByRole('button').boundingBox()).toEqual(button);
  });
});

test('in a Next.js app-router page, beside a route that makes a card', async ({
  page,
  consumer,
}) => {
  consumer.run('npx next build next');
  const app = await listen(staticFiles(join(consumer.folder, 'next/out')));
  expect(await (await fetch(app.url)).text()).toContain('<radialGradient');
  await page.goto(app.url);
  await expectOrbs(page);
  await expect(page.locator('svg')).toHaveCount(1);
  await expect(page.getByRole('img', { name: 'An avatar' })).toBeVisible();
  const card = await (await fetch(`${app.url}card.png`)).arrayBuffer();
  expect(Buffer.from(card).equals(await renderCard({ title: 'Hello, Next.js' }))).toBe(true);
  app.server.close();
});
