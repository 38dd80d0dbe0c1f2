import type { About } from '../about.js';

export const about: About = {
  ignores: ['layout', 'angle'],
  standIn: { centre: [0.5, 0.85], reach: [2, 0.85], levels: [0.45, 0.6, 0.35, 0.12] },
  load: () => import('./look.js'),
};
