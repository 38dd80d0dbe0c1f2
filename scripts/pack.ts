// `npm run pack [folder]`: writes the tarballs of `orbfield` and `orbfield-web` from dist/.
import { resolve } from 'node:path';
import { packFull, packWeb } from './pack/tarballs.js';

const folder = resolve(process.argv[2] ?? '.');
console.log(packFull(folder));
console.log(packWeb(folder));
