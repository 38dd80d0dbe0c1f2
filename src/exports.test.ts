// Every public name, read from the build. A name that is listed here stays in later releases.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';

const ENTRIES = {
  '.': {
    values: ['ColorPalette', 'Orb', 'createOrbs', 'orbsSvg', 'presets'],
    types: [
      'BlobOptions',
      'HueRange',
      'FinishName',
      'ImageOptions',
      'Layout',
      'LookName',
      'LookOptions',
      'OrbPose',
      'Orbs',
      'OrbsOptions',
      'PaletteOptions',
      'PresetName',
      'ResolvedOptions',
      'Seed',
      'SvgOptions',
      'Theme',
    ],
  },
  './element': {
    values: ['OrbFieldElement'],
    types: ['OrbFieldAttributes'],
  },
  './react': {
    values: ['OrbAvatar', 'OrbField'],
    types: ['OrbAvatarProps', 'OrbFieldProps'],
  },
  './image': {
    values: ['colorsFromImage'],
    types: ['ImageSource'],
  },
  './card': {
    values: ['createCard'],
    types: ['CardAlign', 'CardOptions', 'CardPreset', 'CardStyle', 'CardWarning', 'FileSource'],
  },
  './avatar': {
    values: [
      'avatarDataUri',
      'createAvatar',
      'creature',
      'drawAvatar',
      'gravatarUrl',
      'hashIdentity',
      'identicon',
      'initials',
      'orb',
      'pixels',
      'renderAvatar',
      'renderGroup',
      'selectAvatar',
      'shapes',
    ],
    types: [
      'AvatarOptions',
      'AvatarPattern',
      'AvatarSeed',
      'AvatarShape',
      'AvatarSpec',
      'AvatarStyle',
      'AvatarStyleName',
      'CreatureAccessory',
      'CreatureArt',
      'CreatureExpression',
      'CreatureKind',
      'GravatarOptions',
      'GroupOptions',
      'IdenticonArt',
      'InitialsArt',
      'OrbArt',
      'OwnStyleOptions',
      'PixelCell',
      'PixelsArt',
      'RenderAvatarOptions',
      'RenderContext',
      'SelectContext',
      'ShapesArt',
    ],
  },
  './avatar/element': {
    values: ['OrbAvatarElement'],
    types: ['OrbAvatarAttributes'],
  },
  './avatar/dicebear': {
    values: ['fromDiceBear'],
    types: ['DiceBearArt'],
  },
  './node': {
    values: ['encodeAvatar', 'renderCard', 'renderOrbs'],
    types: [
      'CardAlign',
      'CardOptions',
      'CardPreset',
      'CardStyle',
      'CardWarning',
      'EncodeAvatarOptions',
      'FileSource',
      'FormatOptions',
      'ImageFormat',
      'RenderCardOptions',
      'RenderOrbsOptions',
    ],
  },
  './server': {
    values: ['createApp', 'folderStore', 's3Store', 'signUrl'],
    types: ['App', 'AppOptions', 'Connection', 'PhotoStore', 'S3Credentials', 'S3Options'],
  },
};

const EMBED_SCRIPTS = {
  'orbfield.js': ['ColorPalette', 'colorsFromImage', 'createOrbs', 'presets'],
  'avatar.js': ['avatarDataUri', 'createAvatar'],
};

const { exports: entryFiles } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Through Node's own loader: Vitest's would transform the file first. */
function valuesOf(file) {
  return Object.keys(createRequire(import.meta.url)(resolve(file)));
}

function declaredIn(file) {
  const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
  return staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, moduleRequest }) => {
      if (exportName.name) return exportName.name;
      const starred = moduleRequest.value.replace(/\.js$/, '.d.ts');
      return declaredIn(resolve(dirname(file), starred));
    });
}

test('the package has these entry points', () => {
  expect(Object.keys(entryFiles)).toEqual([...Object.keys(ENTRIES), './package.json']);
});

test.each(Object.entries(ENTRIES))('"%s" exports its names', (entry, { values, types }) => {
  const { types: declarations, ...byCondition } = entryFiles[entry];
  for (const file of Object.values(byCondition)) {
    expect(valuesOf(file).toSorted(), file).toEqual(values.toSorted());
  }
  expect(declaredIn(declarations).toSorted()).toEqual([...values, ...types].toSorted());
});

test.each(Object.entries(EMBED_SCRIPTS))('embed/%s exports its names', (script, values) => {
  expect(valuesOf(`dist/embed/${script}`).toSorted()).toEqual(values.toSorted());
});
