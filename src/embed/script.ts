// `embed/orbfield.js`: for pages without a build step. Importing it defines `<orb-field>`.
import './element.js';

export { ColorPalette } from '../core/palette.js';
export { colorsFromImage } from '../image/lazy.js';
export { createOrbs } from '../orbs/handle/create-orbs.js';
export { presets } from '../orbs/presets.js';
