// Compiled, never run: the package's types accept what is right and refuse what is wrong.
import { ColorPalette, createOrbs, Orb, type Orbs, orbsSvg } from 'orbfield';
import {
  type AvatarStyle,
  createAvatar,
  drawAvatar,
  identicon,
  renderAvatar,
  selectAvatar,
} from 'orbfield/avatar';
import type { OrbFieldElement } from 'orbfield/element';
import 'orbfield/avatar/element';
import { createCard } from 'orbfield/card';
import { colorsFromImage } from 'orbfield/image';
import { renderCard, renderOrbs } from 'orbfield/node';
import { OrbAvatar, OrbField } from 'orbfield/react';
import { createApp, folderStore } from 'orbfield/server';
import { createRef } from 'react';

const orbs = createOrbs(document.body, { hue: [10, 50], avoid: document.querySelectorAll('p') });
export const blob: Promise<Blob> = orbs.toBlob({ type: 'image/webp' });
export const colors: Promise<string[]> = blob.then(colorsFromImage);
export const svg: string = orbsSvg({ ...orbs.options, time: orbs.time });
export const numbers: number[] = [new ColorPalette().hue, new Orb('a').poseAt(1).x];
export const handle: Orbs | undefined = document.querySelector('orb-field')?.orbs;
export const field = <OrbField ref={createRef<Orbs>()} preset="mist" className="hero" count={3} />;
export const card: Promise<string> = createCard({ title: 'Hello', style: 'shapes' });
export const files: Promise<Uint8Array>[] = [renderCard({ title: 'a' }), renderOrbs(orbs.options)];

const dot: AvatarStyle<{ most: number }, { radius: number }> = {
  name: 'dot',
  select: ({ random }, { most }) => ({ radius: random('radius')() * most }),
  render: ({ radius }) => `<circle r="${radius}"/>`,
};
export const avatars: string[] = [
  createAvatar({ id: 1 }, { style: 'creature', kind: 'fox', background: 'ocean' }),
  createAvatar('a', { style: dot, most: 9 }),
  drawAvatar(identicon, 'a', { columns: 7 }),
  renderAvatar(selectAvatar(), { style: dot }),
];
export const face = <OrbAvatar seed={7} avatarStyle="initials" name="A" style={{ margin: 0 }} />;
export const handler: (request: Request) => Response | Promise<Response> = createApp({
  store: folderStore('photos'),
}).fetch;

export const unset = (hue: number | null) => [
  <OrbField key="field" hue={hue} preset={null} />,
  <OrbAvatar key="avatar" hue={hue} shape={null} />,
];
export const tags = (
  <orb-field ref={createRef<OrbFieldElement>()} blur="0.1" hue={null} max-fps={30} className="a">
    <orb-avatar seed={7} avatar-style="identicon" blocks={{ pie: 2 }} title={null} inverted />
  </orb-field>
);
const element = document.createElement('orb-field');
element.colors = ['red'];
element.maxFps = null;
element.blur = 0.5;
element.blur();
export const plain: HTMLElement[] = [element, document.createElement('orb-avatar')];

// @ts-expect-error There is no such layout.
element.layout = 'left';
// @ts-expect-error There is no such style.
export const wrongTag = <orb-avatar avatar-style="cubist" />;
// @ts-expect-error There is no such kind.
createAvatar('a', { style: 'creature', kind: 'newt' });
// @ts-expect-error An address is no picture.
colorsFromImage('cover.jpg');
// @ts-expect-error A card needs a title.
createCard({ seed: 1 });
// @ts-expect-error There is no such layout.
createOrbs('#hero', { layout: 'left' });
// @ts-expect-error There is no such preset.
export const wrong = <OrbField preset="fog" />;
