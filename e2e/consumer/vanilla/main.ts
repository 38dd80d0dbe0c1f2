import { createOrbs, type Orbs, presets } from 'orbfield';

const orbs: Orbs = createOrbs('#hero', { ...presets.lagoon, seed: 'acme', colors: ['red'] });
Object.assign(window, { orbs });
