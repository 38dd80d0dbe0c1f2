import { buildSync } from 'esbuild';
import { installProbe } from './support/probes.js';
import { expect, expectIdle, test } from './support/test.js';

const APP = `
  import { Activity, StrictMode, Suspense, use } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { OrbField } from './dist/lib/embed/react-entry.js';

  const never = new Promise(() => {});
  const Waiter = ({ waits }) => (waits ? use(never) : null);
  const HIDERS = {
    Suspense: ({ hidden, children }) => <Suspense>{children}<Waiter waits={hidden} /></Suspense>,
    Activity: ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
  };
  window.handle = { current: null };
  window.root = createRoot(document.querySelector('#app'));
  window.show = (name, hidden) => {
    const Hider = HIDERS[name];
    const field = <OrbField id="field" ref={handle} seed="acme" style={{ height: 300 }} />;
    flushSync(() => root.render(<StrictMode><Hider hidden={hidden}>{field}</Hider></StrictMode>));
  };`;

for (const hider of ['Suspense', 'Activity']) {
  test(`<OrbField> keeps its handle, pause, time and colours while ${hider} hides it`, async ({
    page,
    host,
  }) => {
    const { outputFiles } = buildSync({
      stdin: { contents: APP, loader: 'jsx', resolveDir: process.cwd() },
      jsx: 'automatic',
      bundle: true,
      write: false,
    });
    await page.addInitScript(installProbe);
    await host('<div id=app></div>');
    await page.addScriptTag({ content: outputFiles[0].text });
    const show = (hidden) => page.evaluate((given) => window.show(...given), [hider, hidden]);

    await show(false);
    const hue = await page.evaluate(async () => {
      window.first = handle.current;
      await first.ready;
      first.pause();
      first.randomise();
      first.seek(42);
      window.pixels = pixelsOf(field);
      return first.palette.hue;
    });
    await show(true);
    await expect(page.locator('#field')).toBeHidden();
    await expectIdle(page);
    await show(false);
    await expect(page.locator('#field canvas')).toBeVisible();
    const stateOf = () => {
      const { paused, time, palette } = handle.current;
      return [
        handle.current === first,
        paused,
        time,
        palette.hue,
        largestChange(pixels, pixelsOf(field)),
      ];
    };
    await expect.poll(() => page.evaluate(stateOf)).toEqual([true, true, 42, hue, 0]);

    await show(true);
    await page.evaluate(() => root.unmount());
    await expect.poll(() => page.evaluate(() => probe.liveContexts())).toBe(0);
  });
}
