import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout'],
  standIn: { centre: [0.85, 1], reach: [0.9, 1.2], levels: [0.8, 0.45, 0.2, 0.08] },
  load: () => import('./look.js'),
};
