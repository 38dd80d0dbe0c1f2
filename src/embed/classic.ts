// `embed/orbfield.classic.js`: for pages that cannot load a module. It has no exports, so what
// `embed/orbfield.js` exports is in its one global.
import * as exported from './script.js';

Object.assign(globalThis, { Orbfield: { ...exported } });
