// A host's own unit tests. Jest and Vitest both run this file, with their globals.
import { readFileSync } from 'node:fs';
import { createOrbs, presets } from 'orbfield';
import 'orbfield/avatar/element';
import 'orbfield/element';
import { OrbAvatar, OrbField } from 'orbfield/react';
import { act, createElement, createRef } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const logged = [];
for (const level of ['log', 'warn', 'error']) {
  console[level] = (...parts) => logged.push(parts.join(' '));
}

afterEach(() => {
  document.body.replaceChildren();
  expect(logged.splice(0)).toEqual([]);
});

function newBox() {
  return document.body.appendChild(document.createElement('div'));
}

test('a background takes every call, and is ready', async () => {
  const options = { colors: ['hotpink'], theme: 'auto', grain: 1, pointer: 1, avoid: 'p' };
  const orbs = createOrbs(document.body, { ...options, cssTarget: 'html' });
  await orbs.ready;
  expect(orbs.options.colors).toEqual(['#ff69b4']);
  expect([orbs.renderer, orbs.playing]).toEqual(['still', false]);
  orbs.randomise();
  orbs.update({ hue: 3 });
  orbs.pause();
  orbs.seek(2);
  orbs.play();
  expect(document.documentElement.style.getPropertyValue('--hue')).toBe('3');
  orbs.destroy();
  expect(document.body.children).toHaveLength(0);
});

test('every preset is ready', async () => {
  const all = Object.values(presets).map((preset) => createOrbs(newBox(), preset));
  await Promise.all(all.map(({ ready }) => ready));
  for (const orbs of all) orbs.destroy();
});

test('a wrong option still throws', () => {
  expect(() => createOrbs(newBox(), { colors: ['blurple'] })).toThrow('colors must be');
});

test("a page's colours take their fallbacks, and its theme is read", async () => {
  const box = newBox();
  box.className = 'dark';
  const colors = ['var(--brand)', 'var(--accent, red)', 'color-mix(in srgb, red, blue)'];
  const orbs = createOrbs(box, { colors, background: 'currentcolor', theme: 'auto' });
  await orbs.ready;
  expect(orbs.options).toMatchObject({ colors: ['#ff0000'], background: 'none', theme: 'dark' });
  orbs.destroy();
});

test('the elements follow their attributes and properties', async () => {
  document.body.innerHTML = `<orb-field seed="a" background="gold"></orb-field>
    <orb-avatar avatar-style="initials" name="Ada Lovelace" src="a.png" animated></orb-avatar>`;
  const [field, avatar] = document.body.children;
  avatar.name = 'Grace Hopper';
  field.blur = 2;
  field.blur();
  await field.orbs.ready;
  expect(field.orbs.options).toMatchObject({ seed: 'a', blur: 2, background: '#ffd700' });
  expect(avatar.shadowRoot.querySelector('svg').textContent).toBe('GH');
});

test('the React components mount, change and unmount', async () => {
  const ref = createRef();
  const root = createRoot(newBox());
  const show = (hue) => createElement(OrbField, { ref, hue }, createElement(OrbAvatar, { hue }));
  await act(async () => root.render(show(null)));
  await ref.current.ready;
  await act(async () => root.render(show(120)));
  expect(ref.current.palette.hue).toBe(120);
  await act(async () => root.unmount());
});

test("a server's HTML hydrates", async () => {
  // Node's own build: the one for browsers needs globals that Jest's jsdom hides.
  const { renderToString } = await import('react-dom/server.node');
  const ref = createRef();
  const field = createElement(OrbField, { ref, seed: 'a' });
  const box = newBox();
  box.innerHTML = renderToString(field);
  const root = await act(async () => hydrateRoot(box, field));
  await ref.current.ready;
  await act(async () => root.unmount());
});

test('the classic script, which has no table of colour names, still takes them', async () => {
  new Function(readFileSync('node_modules/orbfield/dist/embed/orbfield.classic.js', 'utf8'))();
  const mount = (color) => globalThis.Orbfield.createOrbs(newBox(), { colors: [color] });
  await mount('hotpink').ready;
  await mount('lab(50 20 20)').ready;
  expect(() => mount('blurple')).toThrow('colors must be');
});
