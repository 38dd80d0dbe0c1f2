/** Each runs from dark to light through neighbouring hues, which is what every look draws best. */
export const READY_PALETTES = {
  iris: ['#2b1a8f', '#6a3df5', '#f06bd8', '#ffc9e3'],
  afterglow: ['#4a1080', '#d4208c', '#ff6a4d', '#ffc46b'],
  flame: ['#6b0a3c', '#e8194b', '#ff7a1f', '#ffd24d'],
  blossom: ['#8a1262', '#f23d94', '#ff9ccf', '#e6dcff'],
  candy: ['#6a4dff', '#ff6ec7', '#7fd4ff'],
  electric: ['#1c0f8a', '#5a2bff', '#1f9bff', '#5cf2ff'],
  ocean: ['#07206b', '#0b5cf0', '#19c3f5', '#c4f5ff'],
  jade: ['#04384f', '#009a96', '#35e0a1', '#d0ffc2'],
  twilight: ['#141a6e', '#3d55f0', '#b48cff', '#ffc2d9'],
  silver: ['#1c1f2b', '#5b6480', '#aab4d1', '#eef1fb'],
} as const satisfies Record<string, readonly string[]>;

export type PaletteName = keyof typeof READY_PALETTES;
