import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout'],
  standIn: { centre: [0.55, 0.55], reach: [1.4, 0.55], levels: [0.6, 0.3, 0.15] },
  load: () => import('./look.js'),
};
