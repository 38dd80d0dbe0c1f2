// One line for each finish. Its name is that of its folder, and the value of the `finish` option.
export const FINISHES = {
  fluted: () => import('./fluted/finish.js'),
  stipple: () => import('./stipple/finish.js'),
  halftone: () => import('./halftone/finish.js'),
  dither: () => import('./dither/finish.js'),
  contour: () => import('./contour/finish.js'),
};
