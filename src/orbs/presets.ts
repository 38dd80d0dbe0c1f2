import type { LookOptions } from './options.js';

export type PresetName =
  | 'aurora'
  | 'sunset'
  | 'lagoon'
  | 'ember'
  | 'bubbles'
  | 'fireflies'
  | 'mist'
  | 'graphite'
  | 'eclipse'
  | 'halo'
  | 'prism'
  | 'nectar'
  | 'abyss'
  | 'velvet'
  | 'pearl'
  | 'onyx'
  | 'borealis'
  | 'daybreak'
  | 'magma'
  | 'jelly'
  | 'sahara'
  | 'nocturne'
  | 'oracle'
  | 'opal'
  | 'kiln'
  | 'glacier'
  | 'nebula'
  | 'riso'
  | 'signal'
  | 'comic'
  | 'arcade'
  | 'atlas'
  | 'survey';

/** Ready-made backgrounds, to spread into options. None has a seed, so each site gets its own motion. */
export const presets: Readonly<Record<PresetName, Readonly<LookOptions>>> = {
  aurora: {
    colors: ['#00b894', '#0a66ff', '#7a2cff'],
    background: '#040a1c',
    theme: 'dark',
    layout: 'fill',
    count: 9,
    size: 1.1,
    blur: 1.2,
    opacity: 0.58,
  },
  sunset: {
    colors: ['#ff2e7e', '#ff7a2f', '#ffc53d', '#b438ff'],
    background: '#ff6a5c',
    layout: 'fill',
    count: 12,
    size: 1.15,
    blur: 1.2,
    grain: 0.25,
  },
  lagoon: {
    colors: ['#00c2d1', '#2f7bff', '#4ff0b7'],
    background: 'gradient',
    layout: 'center',
    size: 1.15,
    blur: 1.15,
  },
  ember: {
    colors: ['#ff2a1f', '#ff6a00', '#ffa51f'],
    background: '#140404',
    theme: 'dark',
    count: 12,
    size: 1.35,
    blur: 2.4,
    grain: 0.15,
  },
  bubbles: {
    colors: ['#ff6fb5', '#ffcf4a', '#52c7ff', '#a98bff'],
    background: '#fff8f1',
    layout: 'fill',
    count: 20,
    size: 0.42,
    blur: 0.05,
    opacity: 0.55,
    speed: 0.5,
  },
  fireflies: {
    colors: ['#ffd56b', '#ff9f43', '#fff1c2'],
    background: '#0d1024',
    theme: 'dark',
    layout: 'fill',
    count: 56,
    size: 0.1,
    blur: 0.15,
    opacity: 0.95,
    speed: 0.4,
  },
  mist: {
    colors: ['#b9c8ff', '#f3c9ec', '#c4ecf2'],
    background: '#f7f7fc',
    layout: 'fill',
    size: 1.1,
    blur: 1.3,
    speed: 0.5,
  },
  graphite: {
    colors: ['#8e8e8e', '#0a0a0a', '#3a3a3a'],
    background: '#111111',
    theme: 'dark',
    layout: 'fill',
    size: 1.1,
    blur: 1.2,
    opacity: 0.7,
    speed: 0.6,
    grain: 0.4,
  },
  eclipse: {
    look: 'glow',
    hue: 318,
    theme: 'dark',
    angle: 55,
    background: 'gradient',
  },
  halo: {
    look: 'glow',
    colors: ['#5f7dff', '#b9b0ff', '#ffe3ee'],
    angle: 80,
    background: 'gradient',
  },
  prism: {
    look: 'mesh',
    colors: ['#7a5cff', '#ff7ac0', '#ffc27a', '#8fd8ff'],
    background: 'gradient',
  },
  nectar: {
    look: 'mesh',
    colors: ['#ff5e7e', '#ffab70', '#ffeed6'],
    grain: 0.15,
    background: 'gradient',
  },
  abyss: {
    look: 'mesh',
    colors: ['#0a1250', '#1546f0', '#2fd4ff'],
    theme: 'dark',
    grain: 0.15,
    background: 'gradient',
  },
  velvet: {
    look: 'silk',
    colors: ['#3d0a38', '#b3124f', '#ff8f70'],
    theme: 'dark',
    background: 'gradient',
  },
  pearl: { look: 'silk', colors: ['#c5b8ff', '#ffb8dc', '#f5f3ff'], background: 'gradient' },
  onyx: {
    look: 'silk',
    colors: ['#1c1d24', '#555a6b', '#e8ebf5'],
    theme: 'dark',
    size: 1.2,
    background: 'gradient',
  },
  borealis: {
    look: 'curtains',
    hue: 138,
    theme: 'dark',
    background: 'gradient',
  },
  daybreak: { look: 'curtains', hue: 248, background: 'gradient' },
  magma: { look: 'lava', hue: 352, theme: 'dark', background: 'gradient' },
  jelly: { look: 'lava', colors: ['#7b5cff', '#ff8ad0', '#6fd6ff'], background: 'gradient' },
  sahara: {
    look: 'dunes',
    colors: ['#8a2a55', '#f0603c', '#ffb877', '#ffeedd'],
    background: 'gradient',
  },
  nocturne: { look: 'dunes', hue: 250, theme: 'dark', background: 'gradient' },
  oracle: {
    look: 'sphere',
    hue: 288,
    theme: 'dark',
    background: 'gradient',
  },
  opal: { look: 'sphere', hue: 262, background: 'gradient' },
  kiln: {
    look: 'glow',
    finish: 'fluted',
    hue: 345,
    theme: 'dark',
    angle: 50,
    background: 'gradient',
  },
  glacier: {
    look: 'mesh',
    finish: 'fluted',
    colors: ['#3d6bff', '#8fd8ff', '#e6dcff'],
    background: 'gradient',
  },
  nebula: {
    look: 'glow',
    finish: 'stipple',
    colors: ['#2a1a9e', '#7a4dff', '#ff8ac2'],
    theme: 'dark',
    background: 'gradient',
  },
  riso: {
    look: 'dunes',
    finish: 'stipple',
    colors: ['#2b3fd6', '#ff5fa2', '#ffd9c2'],
    background: 'gradient',
  },
  signal: { look: 'silk', finish: 'halftone', hue: 222, theme: 'dark', background: 'gradient' },
  comic: {
    look: 'glow',
    finish: 'halftone',
    colors: ['#ff2e7e', '#ffb02e'],
    background: 'gradient',
  },
  arcade: { look: 'dunes', finish: 'dither', hue: 312, theme: 'dark', background: 'gradient' },
  atlas: {
    look: 'mesh',
    finish: 'contour',
    colors: ['#0b3a8c', '#12b5c9', '#9dffd6'],
    theme: 'dark',
    background: 'gradient',
  },
  survey: {
    finish: 'contour',
    hue: 262,
    layout: 'fill',
    blur: 1.5,
    speed: 0.4,
    background: 'gradient',
  },
};
