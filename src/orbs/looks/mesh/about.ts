import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout', 'count'],
  standIn: { centre: [1, 0], reach: [1.3, 1.6], levels: [0.8, 0.6, 0.45, 0.3] },
  load: () => import('./look.js'),
};
