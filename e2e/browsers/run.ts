// Runs the landing page, the studio and a page of embeds in Firefox and WebKit, and keeps the screenshots.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { psnr } from '../../bench/pixels.js';
import { listen, staticFiles } from '../../scripts/static-server.js';
import { FINISH_NAMES } from '../../src/orbs/finishes/library.js';
import { LOOK_NAMES } from '../../src/orbs/looks/library.js';
import { pixelAt } from '../support/test.js';
import { firefox, openDisplay, webkit } from './drivers.js';

const FOLDER = '.cache/browsers';
const REPAINT_MS = 500;
const SHARPENING_MS = 3000;
const PATIENCE_MS = 20_000;
const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

const files = staticFiles('dist/site');
const { server, url } = await listen((request, response) => {
  if (!['/host.html', '/guest.html'].includes(request.url)) return files(request, response);
  response.setHeader('Content-Type', 'text/html');
  response.end(readFileSync(`e2e/browsers${request.url}`));
});

async function until(browser, condition) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await browser.evaluate(condition))) {
    assert(Date.now() < deadline, `never true: ${condition}`);
    await sleep(100);
  }
}

async function checkPage(browser, shoot) {
  await browser.goto(`${url}?seed=acme&hue=250`);
  await until(browser, `document.querySelector('.swatches li').textContent !== ''`);
  const canvas = `document.querySelector('orbfield-layer').shadowRoot.querySelector('canvas')`;
  const first = await browser.evaluate(`${canvas}.toDataURL()`);
  await sleep(1500);
  await until(browser, `${canvas}.toDataURL() !== '${first}'`);
  await browser.evaluate(`document.querySelector('#pause').click()`);
  const before = await shoot('page');
  await browser.evaluate(`document.querySelector('#randomise').click()`);
  await until(
    browser,
    `location.search.endsWith('hue=' + document.documentElement.style.getPropertyValue('--hue'))`,
  );
  assert(psnr(before, await shoot('page-randomised')) < 35, 'a click changes the colours');
}

async function checkStudio(browser, shoot) {
  await browser.goto(`${url}studio/?seed=acme&colors=ff2e7e,ffc53d&background=gradient&time=4`);
  await until(browser, `document.querySelector('.contrast')?.dataset.grade === 'good'`);
  const before = await shoot('studio');
  await browser.evaluate(
    `[...document.querySelectorAll('.preset')].find((preset) => preset.textContent === 'Aurora').click()`,
  );
  await until(browser, `location.search.includes('layout=fill')`);
  assert(psnr(before, await shoot('studio-preset')) < 20, 'a preset changes the preview');
}

async function checkEmbeds(browser, shoot) {
  await browser.goto(`${url}host.html`);
  const outcome = await browser.evaluate(`(async () => {
    const { createOrbs } = await import('${url}embed/orbfield.js');
    const boxes = () => JSON.stringify([...document.querySelectorAll('.target, .target > :not(orbfield-layer)')]
      .map((element) => element.getBoundingClientRect()));
    const before = boxes();
    const solid = { colors: ['red'], layout: 'fill', size: 4, count: 30, opacity: 1 };
    window.all = [...document.querySelectorAll('.target')].map((target) => createOrbs(target, solid));
    all.push(...[...document.querySelectorAll('orb-field')].map((field) => field.orbs));
    await Promise.all(all.map((orbs) => orbs.ready));
    const layoutKept = boxes() === before;
    document.querySelector('.target[style*=overflow]').scrollTop = 300;
    const gl = document.createElement('canvas').getContext('webgl');
    return {
      layoutKept,
      renderers: [...new Set(all.map((orbs) => orbs.renderer))],
      stillHeld: held.offsetWidth === 280,
      exported: (await first.orbs.toBlob({ width: 320 })).type,
      driver: gl?.getParameter(gl.RENDERER),
    };
  })()`);
  const { driver, ...results } = outcome;
  await until(browser, 'first.orbs.time > 0.2');
  await browser.evaluate('all.forEach((orbs) => { orbs.pause(); orbs.seek(3); })');
  const drawn = await shoot('embeds');
  assert.deepEqual(results, {
    layoutKept: true,
    renderers: ['webgl'],
    stillHeld: true,
    exported: 'image/png',
  });
  for (const column of [0, 1, 2, 3]) {
    assert.deepEqual(pixelAt(drawn, 160 + column * 300, 400), RED, `orbs in target ${column}`);
  }

  await browser.evaluate(
    'all.forEach((orbs) => { orbs.update({ speed: 0 }); orbs.seek(orbs.time); })',
  );
  const agreement = psnr(drawn, await shoot('embeds-still'));
  assert(agreement >= 35, `the still is ${agreement} dB from WebGL`);
  return `WebGL on ${driver}; still and WebGL agree to ${agreement.toFixed(1)} dB`;
}

/** The host restyles, pins, morphs and scrolls its targets, and the orbs keep to each. */
async function checkGuest(browser, shoot) {
  await browser.goto(`${url}guest.html`);
  const theirs = await browser.evaluate(`(async () => {
    const { createOrbs } = await import('${url}embed/orbfield.js');
    const solid = { colors: ['red'], layout: 'fill', size: 4, count: 30, opacity: 1, speed: 0 };
    const all = [...document.querySelectorAll('.target')].map((target) => createOrbs(target, solid));
    await Promise.all(all.map((orbs) => orbs.ready));
    document.documentElement.className = 'late';
    pinned.style.cssText = 'position:fixed;top:20px;left:620px;width:280px';
    const styles = [getComputedStyle(layered).willChange, getComputedStyle(pinned).position];
    morphed.textContent = 'Morphed';
    morphed.removeAttribute('data-orbfield');
    for (const pane of document.querySelectorAll('.pane')) pane.scrollTop = 2000;
    await new Promise(requestAnimationFrame);
    document.adoptedStyleSheets = [];
    return styles;
  })()`);
  assert.deepEqual(theirs, ['opacity', 'fixed']);
  const shown = await shoot('guest');
  for (let cell = 0; cell < 8; cell++) {
    const [left, top] = [20 + (cell % 4) * 300, 20 + Math.floor(cell / 4) * 220];
    assert.deepEqual(pixelAt(shown, left + 140, top + 190), RED, `orbs in target ${cell}`);
    assert.deepEqual(pixelAt(shown, left + 140, top + 210), WHITE, `none below target ${cell}`);
  }
}

/** Backgrounds follow a token, a theme class and a cover as they change, and one swells. */
async function checkFollowing(browser, shoot) {
  await browser.goto(`${url}host.html`);
  await browser.evaluate(`(async () => {
    const { createOrbs } = await import('${url}embed/orbfield.js');
    document.body.replaceChildren();
    document.body.style.setProperty('--brand', 'oklch(62.8% 0.2577 29.23)');
    window.cover = document.createElement('canvas');
    window.paintCover = (color) => {
      Object.assign(cover.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 300, 150);
      cover.dispatchEvent(new Event('load'));
    };
    paintCover('gold');
    const mount = (options) => createOrbs(
      document.body.appendChild(document.createElement('div')),
      { look: 'mesh', seed: 1, background: 'gradient', ...options },
    );
    window.token = mount({ colors: ['var(--brand)'] });
    window.themed = mount({ theme: 'auto' });
    window.pictured = mount({ colorsFrom: cover });
    window.ball = mount({ look: 'sphere', theme: 'dark', speed: 0 });
    await Promise.all([token, themed, pictured, ball].map((orbs) => orbs.ready));
  })()`);
  const first = await browser.evaluate('[token.options.colors[0], pictured.options.colors[0]]');
  assert.deepEqual(first, ['#ff0000', '#ffd700']);
  const before = await shoot('following');
  await browser.evaluate(`(() => {
    document.body.style.setProperty('--brand', 'color-mix(in srgb, blue, blue)');
    document.documentElement.className = 'dark';
    paintCover('teal');
    ball.energy = 1;
  })()`);
  await until(browser, `token.options.colors[0] === '#0000ff'`);
  await until(browser, `themed.palette.theme === 'dark'`);
  await until(browser, `pictured.options.colors[0] === '#008080'`);
  await until(browser, `ball.renderer === 'webgl'`);
  await sleep(SHARPENING_MS);
  assert(psnr(before, await shoot('following-changed')) < 20, 'the changes show');
}

/** Every look and every finish, side by side: by WebGL, and then by the CPU. */
async function checkLooks(browser, shoot) {
  const styles = [
    ...LOOK_NAMES.slice(1).map((look) => ({ look })),
    ...FINISH_NAMES.slice(1).map((finish, index) => ({ look: LOOK_NAMES[index], finish })),
  ];
  await browser.goto(`${url}host.html`);
  const renderers = await browser.evaluate(`(async () => {
    const { createOrbs } = await import('${url}embed/orbfield.js');
    document.body.replaceChildren();
    window.all = ${JSON.stringify(styles)}.map((style, index) => {
      const box = document.body.appendChild(document.createElement('div'));
      const theme = index % 2 ? 'light' : 'dark';
      return createOrbs(box, { ...style, theme, seed: index, background: 'gradient' });
    });
    await Promise.all(all.map((orbs) => orbs.ready));
    all.forEach((orbs) => { orbs.pause(); orbs.seek(3); });
    return [...new Set(all.map((orbs) => orbs.renderer))];
  })()`);
  assert.deepEqual(renderers, ['webgl']);
  const drawn = await shoot('looks');
  await browser.evaluate('all.forEach((orbs) => { orbs.update({ speed: 0 }); orbs.seek(3); })');
  await sleep(SHARPENING_MS);
  const agreement = psnr(drawn, await shoot('looks-still'));
  assert(agreement >= 35, `the looks' twins are ${agreement} dB from WebGL`);
  return `looks and finishes to ${agreement.toFixed(1)} dB`;
}

mkdirSync(FOLDER, { recursive: true });
const closeDisplay = await openDisplay();
try {
  for (const [name, start] of Object.entries({ firefox, webkit })) {
    const browser = await start();
    const shoot = async (picture) => {
      await sleep(REPAINT_MS);
      const png = await browser.screenshot();
      writeFileSync(`${FOLDER}/${name}-${picture}.png`, png);
      return PNG.sync.read(png);
    };
    try {
      await checkPage(browser, shoot);
      await checkStudio(browser, shoot);
      await checkGuest(browser, shoot);
      await checkFollowing(browser, shoot);
      const results = [await checkEmbeds(browser, shoot), await checkLooks(browser, shoot)];
      console.log(`${browser.version} passed: ${results.join(', ')}`);
    } catch (error) {
      console.error(`${browser.version} failed: ${error.message}`);
      process.exitCode = 1;
    } finally {
      await browser.close();
    }
  }
} finally {
  closeDisplay();
  server.close();
}
console.log(`Screenshots are in ${FOLDER}/`);
