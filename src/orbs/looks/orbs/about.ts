import type { About } from '../about.js';
import { look } from './look.js';

/** The default, and so in the first script. */
export const about: About = { ignores: ['angle'], look, load: () => import('./as-levels.js') };
