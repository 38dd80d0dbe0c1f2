// `orbfield-web`: the part of the build that needs no dependencies.
import { withImportedFiles } from './imported-files.js';
import { filesOf, type Manifest } from './manifest.js';

const SUBPATHS = ['element', 'react', 'image', 'avatar', 'avatar/element', 'avatar/dicebear'];
const OPTIONAL_PEERS = ['react', '@dicebear/core'];
const SHARED_FIELDS = ['keywords', 'license', 'type', 'engines', 'types'];

function pick<Value>(record: Record<string, Value>, names: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => names.includes(name)));
}

export function webManifest(full: Manifest): Manifest {
  const subpaths = [...SUBPATHS, 'package.json'].map((subpath) => `./${subpath}`);
  return {
    name: `${full.name}-web`,
    version: full.version,
    description: 'Generative backgrounds and avatars for any web page, with no dependencies.',
    ...pick(full, SHARED_FIELDS),
    sideEffects: full.sideEffects.filter((pattern) => pattern.startsWith('./dist/')),
    exports: pick(full.exports, ['.', ...subpaths]),
    typesVersions: { '*': pick(full.typesVersions['*'], SUBPATHS) },
    imports: pick(full.imports, ['#color-names']),
    peerDependencies: pick(full.peerDependencies, OPTIONAL_PEERS),
    peerDependenciesMeta: pick(full.peerDependenciesMeta, OPTIONAL_PEERS),
  };
}

export function webFiles({ exports, imports }: Manifest): string[] {
  const entries = [exports, imports].flatMap(filesOf).filter((path) => path.startsWith('./dist/'));
  return [
    ...withImportedFiles(entries),
    'dist/lib/THIRD-PARTY-LICENSES.md',
    'dist/embed',
    'LICENSE',
  ];
}
