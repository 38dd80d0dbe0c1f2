import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout', 'count'],
  standIn: { centre: [0, 0], reach: [1.5, 1.4], levels: [0.35, 0.6, 0.3, 0.55, 0.35] },
  load: () => import('./look.js'),
};
