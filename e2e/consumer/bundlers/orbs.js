import { createOrbs } from 'orbfield';

window.orbs = createOrbs('body', { seed: 'acme', colors: ['red'] });
