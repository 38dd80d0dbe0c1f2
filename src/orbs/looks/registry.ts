// One line for each look. Its name here is that of its folder, and the value of the `look` option.
export { about as curtains } from './curtains/about.js';
export { about as dunes } from './dunes/about.js';
export { about as glow } from './glow/about.js';
export { about as lava } from './lava/about.js';
export { about as mesh } from './mesh/about.js';
export { about as orbs } from './orbs/about.js';
export { about as silk } from './silk/about.js';
export { about as sphere } from './sphere/about.js';
