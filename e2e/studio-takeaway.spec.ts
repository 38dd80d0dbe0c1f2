import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { capture, decodePng, largestStep, psnr } from '../bench/pixels.js';
import { openStudio, parametersOf, press, previewPicture } from './support/studio.js';
import { expect, pixelAt, test } from './support/test.js';

const SMALL = { width: 640, height: 360 };
const AWKWARD_SEED = `"it's" </script><!-- \\ &amp; {x} \r\n\u2028`;
const AWKWARD_HEADLINE = `<img src=x> {1 + 1} &amp; "it's"`;
const LOOK = `?seed=${encodeURIComponent(AWKWARD_SEED)}&headline=${encodeURIComponent(AWKWARD_HEADLINE)}&colors=ff0080,gold,teal&layout=center&count=6&grain=0.2&background=gradient&max-fps=30&size=1`;

test.use({
  viewport: { width: 1280, height: 800 },
  reducedMotion: 'reduce',
  permissions: ['clipboard-read', 'clipboard-write'],
});

async function copied(page, format) {
  await page.getByRole('button', { name: 'Get the code' }).click();
  await page.getByRole('dialog').getByLabel(format, { exact: true }).check();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Cop(y|ied)$/ })
    .click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Copied');
  await page.keyboard.press('Escape');
  return page.evaluate(() => navigator.clipboard.readText());
}

function reactPage(snippet, site) {
  const contents = `${snippet}
    import { createRoot } from 'react-dom/client';
    createRoot(document.body.appendChild(document.createElement('div'))).render(<Hero />);`;
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: '.' },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    tsconfigRaw: {},
  });
  return `<script type=module src=${site.add(outputFiles[0].text, { 'Content-Type': 'text/javascript' })}></script>`;
}

for (const format of ['HTML', 'JavaScript', 'React']) {
  test(`the ${format} snippet, pasted into an empty page, gives the preview's pixels`, {
    tag: '@soak',
  }, async ({ page, site }) => {
    await openStudio(page, site, LOOK);
    const snippet = await copied(page, format);
    expect(snippet).toMatch(/max-?fps/i);
    expect(snippet).not.toMatch(/size|opacity|theme|speed|hue/);
    const preview = await previewPicture(page);

    await page.setViewportSize(SMALL);
    const pasted = format === 'React' ? reactPage(snippet, site) : snippet;
    await page.goto(
      site.add(`<!doctype html><style>body{margin:0}h1{opacity:0}</style><body>${pasted}`),
    );
    await expect.poll(async () => psnr(preview, await capture(page))).toBeGreaterThan(50);
    await expect(page.locator('body')).toHaveText(AWKWARD_HEADLINE, {
      useInnerText: true,
    });
  });
}

for (const theme of ['dark', 'auto']) {
  test(`a transparent ${theme} snippet brings light text and a dark page`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await openStudio(page, site, `?seed=a&hue=240&theme=${theme}`);
    await page.goto(site.add(`<!doctype html>${await copied(page, 'HTML')}`));
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(245, 245, 255)');
    expect(pixelAt(await capture(page), 20, 20)).toEqual([18, 18, 18]);
  });
}

test('the link is copied, and the palette as CSS colours a page in both themes', async ({
  page,
  site,
}) => {
  await openStudio(page, site, '?seed=a&hue=240&theme=auto');
  await press(page, 'Copy link');
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  await page.goto(
    site.add(
      `<style>${await copied(page, 'Palette CSS')} p { color: var(--text-color) }</style><p>Text`,
    ),
  );
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(0, 0, 46)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(245, 245, 255)');
});

async function startExport(page, format, size, seconds) {
  await page.getByRole('button', { name: 'Export' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: format }).check();
  await dialog.getByRole('radio', { name: size, exact: true }).check();
  if (seconds) await dialog.getByRole('slider').fill(`${seconds}`);
  await expect(dialog.locator('.note')).toContainText(/×|cannot|speed/);
  return dialog;
}

async function saved(page, dialog) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Download' }).click(),
  ]);
  await expect(dialog).toContainText(`Saved ${download.suggestedFilename()}`);
  await page.keyboard.press('Escape');
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The longest run of one value down a column of the backdrop: the height of a band. */
function tallestBand({ data, width, height }) {
  let tallest = 0;
  let run = 0;
  for (let y = 1; y < height; y++) {
    const green = (row) => data[(row * width + 10) * 4 + 1];
    run = green(y) === green(y - 1) ? run + 1 : 0;
    tallest = Math.max(tallest, run);
  }
  return tallest;
}

test('an 8K PNG has no bands or steps', { tag: '@soak' }, async ({ page, site }) => {
  await openStudio(page, site, '?seed=../a:b&hue=250&theme=dark&background=gradient');
  const { name, bytes } = await saved(page, await startExport(page, 'PNG', '8K'));
  expect(name).toBe('orbfield-a-b-7680x4320.png');
  const picture = await decodePng(bytes);
  expect([picture.width, picture.height]).toEqual([7680, 4320]);
  // Undithered, this gradient would have bands over 800 pixels tall.
  expect(tallestBand(picture)).toBeLessThan(60);
  const rowBytes = picture.width * 4;
  const throughOrbs = picture.data.subarray(3000 * rowBytes, 3100 * rowBytes);
  expect(largestStep({ ...picture, height: 100, data: throughOrbs })).toBeLessThanOrEqual(3);
});

for (const [format, type, least, more = ''] of [
  ['WebP', 'image/webp', 42],
  ['SVG', 'image/svg+xml', 30],
  ['SVG', 'image/svg+xml', 36, '&look=mesh&theme=dark&avoid=text'],
]) {
  test(`the ${format} is the paused moment, in the frame's shape${more && `, with ${more}`}`, async ({
    page,
    site,
  }) => {
    await openStudio(page, site, `?seed=acme&background=gradient&frame=phone&time=8${more}`);
    const { bytes } = await saved(page, await startExport(page, format, 'Full HD'));
    const size = { width: 360, height: 640 };
    const preview = await previewPicture(page, size);
    await page.setViewportSize(size);
    const picture = await shownAlone(page, site, bytes, type);
    expect(
      await page.locator('img').evaluate((image) => [image.naturalWidth, image.naturalHeight]),
    ).toEqual([1080, 1920]);
    expect(psnr(preview, picture)).toBeGreaterThan(least);
  });
}

async function shownAlone(page, site, bytes, type) {
  const source = site.add(bytes, { 'Content-Type': type });
  await page.goto(
    site.add(`<!doctype html><img src=${source} style="position:fixed;inset:0;width:100%">`),
  );
  return capture(page);
}

const FLUTED = '?seed=acme&hue=260&look=mesh&finish=fluted&background=gradient';

/** How many ribs of fluted glass a picture has across, from the usual gap between their upright edges. */
function ribsAcross({ data, width, height }) {
  const green = (x, y) => data[(y * width + x) * 4 + 1];
  const rows = Array.from({ length: height }, (_, y) => y);
  const steps = Array.from({ length: width - 2 }, (_, x) =>
    rows.reduce((sum, y) => sum + green(x + 2, y) - green(x, y), 0),
  );
  const least = Math.max(...steps) / 3;
  const edges = steps.flatMap((step, x) => (step > least && !(steps[x - 1] > least) ? [x] : []));
  const gaps = edges.slice(1).map((x, index) => x - edges[index]);
  return width / gaps.sort((one, other) => one - other)[Math.floor(gaps.length / 2)];
}

test("a finish's pattern is to scale in the frame, and the same in the files", {
  tag: '@soak',
}, async ({ page, site }) => {
  await openStudio(page, site, `${FLUTED}&speed=0&finish-scale=3.6`);
  const snippet = await copied(page, 'HTML');
  const files = [];
  for (const [format, type] of [
    ['PNG', 'image/png'],
    ['SVG', 'image/svg+xml'],
  ]) {
    const dialog = await startExport(page, format, 'Full HD');
    await expect(dialog.getByRole('img')).toBeVisible();
    if (format === 'SVG') await expect(dialog).toContainText('holds a PNG');
    files.push([(await saved(page, dialog)).bytes, type]);
  }
  const preview = await previewPicture(page);

  // The screen that the desktop frame stands for.
  await page.setViewportSize({ width: 1440, height: 200 });
  await page.goto(site.add(`<!doctype html><style>body{margin:0}h1{opacity:0}</style>${snippet}`));
  await expect
    .poll(async () => ribsAcross(await capture(page)))
    .toBeCloseTo(ribsAcross(preview), 0);
  await page.setViewportSize(SMALL);
  for (const [bytes, type] of files) {
    const picture = await shownAlone(page, site, bytes, type);
    expect(ribsAcross(picture), type).toBeCloseTo(ribsAcross(preview), 0);
  }
});

/** The size and length that the browser's player finds, and the mean change from frame to frame. */
async function playedBack(page, site, bytes) {
  const demuxer = readFileSync('node_modules/mediabunny/dist/bundles/mediabunny.min.mjs');
  const urls = [site.add(bytes), site.add(demuxer, { 'Content-Type': 'text/javascript' })];
  await page.goto(site.add('<video></video>'));
  return page.evaluate(async ([fileUrl, demuxerUrl]) => {
    const file = new Blob([await (await fetch(fileUrl)).arrayBuffer()]);
    const video = document.querySelector('video');
    await new Promise((onloadeddata, onerror) => {
      Object.assign(video, { onloadeddata, onerror, src: URL.createObjectURL(file) });
    });

    // Frame by frame through the decoder: a player that has sought may still show the last frame.
    const { ALL_FORMATS, BlobSource, Input, VideoSampleSink } = await import(demuxerUrl);
    const track = await new Input({
      source: new BlobSource(file),
      formats: ALL_FORMATS,
    }).getPrimaryVideoTrack();
    const context = new OffscreenCanvas(160, 90).getContext('2d');
    const frames = [];
    for await (const sample of new VideoSampleSink(track).samples()) {
      sample.draw(context, 0, 0, 160, 90);
      sample.close();
      frames.push(context.getImageData(0, 0, 160, 90).data);
    }
    const change = (one, other) =>
      one.reduce((sum, value, index) => sum + Math.abs(value - other[index]), 0) / one.length;
    return {
      size: [video.videoWidth, video.videoHeight],
      duration: video.duration,
      corner: [...frames[0].subarray(0, 3)],
      steps: frames.map((frame, index) => change(frame, frames[(index + 1) % frames.length])),
      halfway: change(frames[0], frames[frames.length / 2]),
    };
  }, urls);
}

function hasH264Encoder(page) {
  const baselineHd = { codec: 'avc1.42001f', width: 1280, height: 720 };
  return page.evaluate(
    async (config) => (await VideoEncoder.isConfigSupported(config)).supported,
    baselineHd,
  );
}

for (const format of ['WebM', 'MP4']) {
  test(`the ${format} has its size and length, and its last frame leads into its first`, {
    tag: '@soak',
  }, async ({ page, site }) => {
    await openStudio(page, site, '?seed=acme&speed=3');
    test.skip(
      format === 'MP4' && !(await hasH264Encoder(page)),
      'This browser has no H.264 encoder',
    );
    const dialog = await startExport(page, format, 'HD', 2);
    const { bytes } = await saved(page, dialog);
    await expect.poll(() => parametersOf(page).loop).toBe('2');

    const { size, duration, corner, steps, halfway } = await playedBack(page, site, bytes);
    expect(size).toEqual([1280, 720]);
    expect(duration).toBeCloseTo(2, 2);
    expect(Math.min(...corner)).toBeGreaterThan(248);
    expect(steps).toHaveLength(60);
    const seam = steps.pop();
    const neighbours = (steps[0] + steps.at(-1)) / 2;
    expect(seam / neighbours).toBeGreaterThan(0.7);
    expect(seam / neighbours).toBeLessThan(1.3);
    // Frames that do not follow each other are far outside those bounds.
    expect(halfway / neighbours).toBeGreaterThan(3);
  });
}

test("a video has the preview's pattern", { tag: '@soak' }, async ({ page, site }) => {
  await openStudio(page, site, `${FLUTED}&finish-scale=3.6`);
  const { bytes } = await saved(page, await startExport(page, 'WebM', 'HD', 1));
  const preview = await previewPicture(page);
  await page.setViewportSize(SMALL);
  const source = site.add(bytes, { 'Content-Type': 'video/webm' });
  await page.goto(
    site.add(`<!doctype html><video src=${source} style="position:fixed;inset:0;width:100%">`),
  );
  await expect
    .poll(async () => ribsAcross(await capture(page)))
    .toBeCloseTo(ribsAcross(preview), 0);
});

// It only reports its time, which docs/studio.md quotes. No test depends on speed.
test('five seconds of silk in Full HD', { tag: '@soak' }, async ({ page, site }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await openStudio(page, site, '?seed=acme&look=silk&background=gradient&avoid=text');
  const dialog = await startExport(page, 'WebM', 'Full HD', 5);
  const start = Date.now();
  const { bytes } = await saved(page, dialog);
  console.log(`The video took ${Math.round((Date.now() - start) / 1000)} s`);
  expect(await playedBack(page, site, bytes)).toMatchObject({
    size: [1920, 1080],
    duration: expect.closeTo(5, 2),
  });
});

test('a video shows its progress, and can be cancelled', { tag: '@soak' }, async ({
  page,
  site,
}) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await openStudio(page, site, '?seed=acme');
  const dialog = await startExport(page, 'WebM', 'HD', 60);
  await dialog.getByRole('button', { name: 'Download' }).click();
  await expect
    .poll(() => dialog.getByRole('progressbar').evaluate(({ value }) => value))
    .toBeGreaterThan(0);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toContainText('Cancelled');
  await expect.poll(() => parametersOf(page)).toEqual({ seed: 'acme' });
  await dialog.getByRole('radio', { name: 'SVG' }).check();
  await saved(page, dialog);
  expect(downloads).toEqual(['orbfield-acme-3840x2160.svg']);
});

test('a browser without a clipboard gets the link to copy, and one without encoders is told so', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    delete window.VideoEncoder;
    delete Navigator.prototype.clipboard;
  });
  await openStudio(page, site, '?seed=acme');
  await press(page, 'Copy link');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(page.url());
  await page.keyboard.press('Escape');
  const dialog = await startExport(page, 'MP4', 'HD');
  await expect(dialog).toContainText('This browser cannot encode MP4');
  await expect(dialog.getByRole('button', { name: 'Download' })).toBeDisabled();
});
