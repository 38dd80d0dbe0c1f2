import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout', 'angle'],
  standIn: { centre: [0.4, 0.6], reach: [0.8, 1], levels: [0.45, 0.25, 0.08] },
  load: () => import('./look.js'),
};
