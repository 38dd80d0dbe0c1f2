// The elements' properties, as frameworks and scripts set them.
import { createAvatar } from '../dist/lib/avatar/index.js';
import { expect, test } from './support/test.js';

const FIELD = '<orb-field id=field seed=acme speed=0><h1 id=heading>Hi</h1></orb-field>';

/** Defines both elements, and gives `svgOf(avatar)`: its picture, once it has been drawn. */
function defineElements(page, site) {
  return page.evaluate(async (folder) => {
    await Promise.all([import(`${folder}orbfield.js`), import(`${folder}avatar.js`)]);
    window.svgOf = async (avatar) => {
      await Promise.resolve();
      return avatar.shadowRoot.querySelector('svg').outerHTML;
    };
  }, `${site.url}embed/`);
}

async function openWithElements(page, site, html) {
  await page.goto(site.add(`<!doctype html>${html}`));
  await defineElements(page, site);
}

function asParsed(page, svg) {
  return page.evaluate((markup) => {
    const holder = document.createElement('div');
    holder.innerHTML = markup;
    return holder.innerHTML;
  }, svg);
}

test('each attribute has a property, which takes a value or its text', async ({ page, site }) => {
  await openWithElements(page, site, FIELD);
  const outcome = await page.evaluate(() => {
    const missing = ['orb-field', 'orb-avatar'].flatMap((tag) => {
      const { prototype, observedAttributes } = customElements.get(tag);
      const properties = Object.keys(prototype).map((name) => name.toLowerCase());
      return observedAttributes.filter((name) => !properties.includes(name.replaceAll('-', '')));
    });
    Object.assign(field, { seed: 7, hue: [120, 120], colors: ['rgb(255, 0, 0)', 'blue'] });
    Object.assign(field, { maxFps: '30', layout: 'FILL', avoid: ['h1', 'p'] });
    const copy = document.body.appendChild(Object.assign(field.cloneNode(), { id: 'copy' }));
    const read = [field.seed, field.hue, field.maxFps, field.count, field.speed];
    return { missing, read, options: field.orbs.options, copied: copy.orbs.options };
  });
  expect(outcome.missing).toEqual([]);
  expect(outcome.read).toEqual([7, [120, 120], 30, null, 0]);
  expect(outcome.options).toMatchObject({
    seed: '7',
    hue: 120,
    colors: ['#ff0000', '#0000ff'],
    maxFps: 30,
    layout: 'fill',
    avoid: 'h1,p',
  });
  expect(outcome.copied).toEqual(outcome.options);
});

test('null, undefined and false unset an option, and the last write wins', async ({
  page,
  host,
}) => {
  await host('<orb-field id=field speed=0 count=3 size=2 grain=1 maxFps=24></orb-field>');
  const steps = await page.evaluate(() => {
    const fromServer = field.orbs.options.maxFps;
    Object.assign(field, { count: null, size: undefined, grain: false, maxFps: null, hue: 10 });
    field.setAttribute('hue', '20');
    return { fromServer, ...field.orbs.options, read: field.hue, left: field.getAttributeNames() };
  });
  expect(steps).toMatchObject({ fromServer: 24, count: 10, size: 1, grain: 0, maxFps: 60 });
  expect(steps).toMatchObject({ hue: 20, read: 20, left: ['id', 'speed', 'hue'] });
});

test('elements are taken as they are, and kept through a move', async ({ page, host }) => {
  await host(FIELD);
  const isKept = await page.evaluate(() => {
    Object.assign(field, { hue: 120, cssTarget: heading, avoid: [heading] });
    document.body.append(field);
    return field.cssTarget === heading;
  });
  expect(isKept).toBe(true);
  await expect(page.locator('h1')).toHaveCSS('--hue', '120');
  await page.evaluate(() => Object.assign(field, { cssTarget: null }));
  await expect(page.locator('h1')).toHaveCSS('--hue', '');
});

test('blur sets the option, and is still the method', async ({ page, host }) => {
  await host('<orb-field id=field speed=0 tabindex=0>Hi</orb-field>');
  const outcome = await page.evaluate(() => {
    field.blur = '0.1';
    field.focus();
    const hadFocus = document.activeElement === field;
    field.blur();
    const hasFocus = document.activeElement === field;
    field.blur = () => 'spied';
    return { hadFocus, hasFocus, spy: field.blur(), blur: field.orbs.options.blur };
  });
  expect(outcome).toEqual({ hadFocus: true, hasFocus: false, spy: 'spied', blur: 0.1 });
});

test('a wrong property warns once and keeps the default', async ({ page, host, complaints }) => {
  await host(FIELD);
  await page.evaluate(() => Object.assign(field, { count: 99, size: {}, grain: 1 }));
  expect(await page.evaluate(() => field.orbs.options)).toMatchObject({ count: 10, size: 1 });
  expect(complaints.splice(0)).toEqual([
    'orbfield: count must be a whole number from 1 to 64, not "99"; using the default',
    'orbfield: size must be a number from 0.1 to 4, not [object Object]; using the default',
  ]);
});

test('properties set before the elements are defined count, and stay live', async ({
  page,
  site,
}) => {
  await page.goto(site.add(`<!doctype html>${FIELD}<orb-avatar id=avatar></orb-avatar>`));
  await page.evaluate(() => {
    Object.assign(field, { seed: 'early', blur: 0.5, hue: 40, cssTarget: heading });
    Object.assign(avatar, { seed: 'early', avatarStyle: 'shapes' });
  });
  await defineElements(page, site);
  await expect(page.locator('h1')).toHaveCSS('--hue', '40');
  const options = await page.evaluate(() => {
    field.blur();
    field.hue = 80;
    return field.orbs.options;
  });
  expect(options).toMatchObject({ seed: 'early', blur: 0.5, hue: 80 });
  const expected = await asParsed(page, createAvatar('early', { style: 'shapes' }));
  expect(await page.evaluate(() => svgOf(avatar))).toBe(expected);
});

test("an avatar's properties draw what createAvatar does", async ({ page, site }) => {
  await openWithElements(page, site, '<orb-avatar id=avatar style="margin:1px"></orb-avatar>');
  const options = { blocks: { pie: 3, rotated: 1 }, padding: [10, 20], inverted: true, title: 'A' };
  const draw = (given) => page.evaluate((values) => svgOf(Object.assign(avatar, values)), given);
  expect(await draw({ ...options, seed: 42, avatarStyle: 'identicon' })).toBe(
    await asParsed(page, createAvatar(42, { ...options, style: 'identicon' })),
  );
  expect(await draw({ blocks: null, padding: null, inverted: false, title: null })).toBe(
    await asParsed(page, createAvatar(42, { style: 'identicon' })),
  );
  const own = await page.evaluate(() => [avatar.id, avatar.style.margin, avatar.title]);
  expect(own).toEqual(['avatar', '1px', '']);
});
