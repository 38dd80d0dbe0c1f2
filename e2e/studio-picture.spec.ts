import { axeViolations } from './support/axe.js';
import { coverPng, coverSvg, nameOf } from './support/covers.js';
import { openStudio, parametersOf, press } from './support/studio.js';
import { expect, test } from './support/test.js';

test.use({ viewport: { width: 1280, height: 800 } });

const linkedColor = (page) => nameOf([`#${parametersOf(page).colors?.split(',')[0]}`]);
const expectLinked = (page, name) => expect.poll(() => linkedColor(page)).toBe(name);

/** Sends a drag or paste event with one file, and tells whether the studio took it. */
function send(page, type, name, content, { on = 'body', text } = {}) {
  return page.locator(on).evaluate(
    (target, [type, name, bytes, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      if (text) transfer.setData('text/plain', text);
      const init = {
        dataTransfer: transfer,
        clipboardData: transfer,
        bubbles: true,
        cancelable: true,
      };
      return !target.dispatchEvent(new (type === 'paste' ? ClipboardEvent : DragEvent)(type, init));
    },
    [type, name, [...Buffer.from(content)], text],
  );
}

test('a picture that is chosen, dropped or pasted gives the palette', { tag: '@soak' }, async ({
  page,
  site,
}) => {
  await openStudio(page, site, '?seed=a&hue=40&speed=0');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Take colours from a picture' }).press('Enter'),
  ]);
  await chooser.setFiles({ name: 'a.png', mimeType: 'image/png', buffer: await coverPng('red') });
  await expectLinked(page, 'red');
  expect(Object.keys(parametersOf(page))).toEqual(['seed', 'colors', 'speed']);

  const invitation = page.getByText('Drop a picture to take its colours');
  await send(page, 'dragenter', 'b.svg', '');
  await expect(invitation).toBeVisible();
  expect(await send(page, 'dragover', 'b.svg', '')).toBe(true);
  expect(await send(page, 'drop', 'b.svg', coverSvg('green'))).toBe(true);
  await expect(invitation).toBeHidden();
  await expectLinked(page, 'green');

  const blue = await coverPng('blue');
  const inField = { on: '.seed input', text: 'words' };
  expect(await send(page, 'paste', 'c.png', blue, inField)).toBe(false);
  await send(page, 'paste', 'c.png', blue);
  await expectLinked(page, 'blue');

  await send(page, 'drop', '<b>notes.txt', 'hello');
  await expect(page.getByRole('alert')).toContainText(/“<b>notes.txt”.*not in an image format/);
  expect(await axeViolations(page)).toEqual([]);
  await press(page, 'Undo');
  await expectLinked(page, 'green');

  await page.getByRole('tab', { name: 'Avatar' }).click();
  await send(page, 'drop', 'c.png', blue);
  await expectLinked(page, 'blue');
  expect(parametersOf(page)['match-palette']).toBe('true');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
