/** The first six are deep, and shine in the dark theme. The others are airy, and suit the light. */
export const READY_PALETTES = {
  twilight: ['#1c1680', '#4f46f5', '#c77dff', '#ffc2d9'],
  afterglow: ['#3d0f73', '#c21a8a', '#ff6a4d', '#ffd08a'],
  flame: ['#6b0a3c', '#e8194b', '#ff7a1f', '#ffd24d'],
  electric: ['#120f7a', '#2b4bff', '#19b5ff', '#a8f7ff'],
  jade: ['#04384f', '#009a96', '#35e0a1', '#d0ffc2'],
  silver: ['#1c1f2b', '#5b6480', '#aab4d1', '#eef1fb'],
  pearl: ['#8f7dff', '#d9a8ff', '#ffc4e1', '#f3f0ff'],
  candy: ['#7a66ff', '#ff7ac8', '#8fdcff', '#f0eaff'],
  sorbet: ['#ff4f9a', '#ff9466', '#ffe58f'],
  sky: ['#4f74ff', '#8fcbff', '#ece6ff'],
  mint: ['#2f9bff', '#45e0cf', '#dcfff0'],
  carnival: ['#7a5cff', '#ff7ac0', '#ffc27a', '#8fd8ff'],
} as const satisfies Record<string, readonly string[]>;

export type PaletteName = keyof typeof READY_PALETTES;
