import type { LookOptions } from './options.js';

export type PresetName =
  'aurora' | 'sunset' | 'lagoon' | 'ember' | 'bubbles' | 'fireflies' | 'mist' | 'eclipse';

/** Ready-made looks, to spread into options. None has a seed, so each site gets its own motion. */
export const presets: Readonly<Record<PresetName, Readonly<LookOptions>>> = {
  aurora: {
    colors: ['#00e5a0', '#0a84ff', '#7a2cff'],
    background: '#040a1c',
    theme: 'dark',
    layout: 'fill',
    count: 9,
    blur: 1.6,
    opacity: 0.7,
  },
  sunset: {
    colors: ['#ff2e7e', '#ff7a2f', '#ffc53d', '#b438ff'],
    background: '#ff6a5c',
    layout: 'fill',
    count: 12,
    size: 1.3,
    blur: 1.7,
    grain: 0.3,
  },
  lagoon: {
    colors: ['#00c2d1', '#2f7bff', '#4ff0b7'],
    background: 'gradient',
    layout: 'center',
    size: 1.15,
    blur: 1.3,
  },
  ember: {
    colors: ['#ff2a1f', '#ff6a00', '#ffa51f'],
    background: '#140404',
    theme: 'dark',
    count: 12,
    size: 1.2,
    blur: 1.8,
    grain: 0.25,
  },
  bubbles: {
    colors: ['#ff6fb5', '#ffcf4a', '#52c7ff', '#a98bff'],
    background: '#fff8f1',
    layout: 'fill',
    count: 20,
    size: 0.45,
    blur: 0.04,
    opacity: 0.55,
    speed: 0.5,
  },
  fireflies: {
    colors: ['#ffd56b', '#ff9f43', '#fff1c2'],
    background: '#0d1024',
    theme: 'dark',
    layout: 'fill',
    count: 44,
    size: 0.12,
    blur: 0.14,
    opacity: 0.7,
    speed: 0.4,
  },
  mist: {
    colors: ['#b9c8ff', '#f3c9ec', '#c4ecf2'],
    background: '#f7f7fc',
    layout: 'fill',
    size: 1.2,
    blur: 2,
    speed: 0.5,
  },
  eclipse: {
    colors: ['#f2f2f2', '#0a0a0a', '#7d7d7d'],
    background: '#0a0a0a',
    theme: 'dark',
    layout: 'center',
    count: 6,
    size: 1.2,
    blur: 0.9,
    opacity: 0.9,
    grain: 0.55,
  },
};
