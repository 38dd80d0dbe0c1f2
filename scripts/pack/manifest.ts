/** A file, or one for each condition. */
export type Target = string | { [condition: string]: Target };

/** The fields of package.json that packing reads. The others pass through. */
export interface Manifest {
  name: string;
  version: string;
  sideEffects: string[];
  exports: Record<string, Target>;
  imports: Record<string, Target>;
  typesVersions: { '*': Record<string, string[]> };
  peerDependencies: Record<string, string>;
  peerDependenciesMeta: Record<string, object>;
  [field: string]: unknown;
}

export function filesOf(target: Target): string[] {
  return typeof target === 'string' ? [target] : Object.values(target).flatMap(filesOf);
}
