import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout', 'angle', 'count'],
  standIn: { centre: [0.5, 0.5], reach: [0.42, 0.65], levels: [0.65, 0.5, 0.18, 0.03] },
  load: () => import('./look.js'),
};
