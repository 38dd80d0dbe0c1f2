/**
 * A bundler's lazy chunks import what they share from the entry, by its file name. If a site
 * renames the entry they fail, and if it adds `?ver=` they fetch and run it a second time. Moving
 * the shared code to a chunk of its own would make the first still wait for a second request.
 *
 * So each lazy chunk becomes a function, which the entry calls once with what it shares. Imports
 * become copies, so a variable that crosses chunks must never be reassigned.
 */
import { type ESTree, type Plugin, parseSync, Visitor } from 'vite';

// Names in the generated code. The minifier shortens them afterwards.
const SHARED = '__orbfieldShared';
const RUN = '__orbfieldRun';
const RESULTS = '__orbfieldResults';

/** A declaration, because an element can ask for a chunk before the entry has run to its end. */
const CHUNK_RUNNER = `
const ${RESULTS} = new Map();
function ${RUN}({ default: chunk }) {
  if (!${RESULTS}.has(chunk)) ${RESULTS}.set(chunk, chunk(${SHARED}, ${RUN}));
  return ${RESULTS}.get(chunk);
}`;

/** A name that crosses between files, and the variable that has it in this one. */
interface Binding {
  name: string;
  local: string;
}

interface ChunkParts {
  imports: { path: string; bindings: Binding[] }[];
  body: string;
  exports: Binding[];
}

function nameOf(node: ESTree.ModuleExportName): string {
  return node.type === 'Literal' ? node.value : node.name;
}

function importedBy(specifier: ESTree.ImportDeclarationSpecifier): Binding {
  if (specifier.type !== 'ImportSpecifier') throw new Error('A chunk may only import by name');
  return { name: nameOf(specifier.imported), local: specifier.local.name };
}

function split(fileName: string, code: string): ChunkParts {
  const parts: ChunkParts = { imports: [], body: '', exports: [] };
  for (const statement of parseSync(fileName, code).program.body) {
    if (statement.type === 'ImportDeclaration') {
      const bindings = statement.specifiers.map(importedBy);
      parts.imports.push({ path: statement.source.value, bindings });
    } else if (statement.type === 'ExportNamedDeclaration') {
      if (statement.source || statement.declaration) {
        throw new Error(`${fileName} may only export a list of its own variables`);
      }
      for (const { exported, local } of statement.specifiers) {
        parts.exports.push({ name: nameOf(exported), local: nameOf(local) });
      }
    } else parts.body += `${code.slice(statement.start, statement.end)}\n`;
  }
  return parts;
}

/** Makes each `import()` give what the chunk's function returns. */
function withChunksRun(fileName: string, code: string): string {
  const ends: number[] = [];
  const visitor = new Visitor({ ImportExpression: ({ end }) => void ends.push(end) });
  visitor.visit(parseSync(fileName, code).program);
  const pieces = [0, ...ends].map((start, index) => code.slice(start, ends[index]));
  return pieces.join(`.then(${RUN})`);
}

/** Another chunk would go on seeing the old value. */
function refuseReassigned(fileName: string, code: string, exports: Binding[]): void {
  function check(target: ESTree.Node): void {
    if (target.type === 'Identifier' && exports.some(({ local }) => local === target.name)) {
      throw new Error(
        `${fileName} shares ${target.name} with other chunks, and so may not reassign it`,
      );
    }
  }
  const visitor = new Visitor({
    AssignmentExpression: ({ left }) => check(left),
    UpdateExpression: ({ argument }) => check(argument),
  });
  visitor.visit(parseSync(fileName, code).program);
}

function asObject(bindings: Binding[]): string {
  const properties = bindings.map(({ name, local }) => `${JSON.stringify(name)}: ${local}`);
  return `{ ${properties.join(', ')} }`;
}

function writeEntry({ imports, body, exports }: ChunkParts, publicNames: string[]): string {
  if (imports.length > 0) throw new Error(`The entry would wait for ${imports[0]?.path}`);
  const published = exports
    .filter(({ name }) => publicNames.includes(name))
    .map(({ name, local }) => `${local} as ${name}`);
  return [
    body,
    `const ${SHARED} = ${asObject(exports)};`,
    CHUNK_RUNNER,
    `export { ${published.join(', ')} };`,
  ].join('\n');
}

function writeLazyChunk({ imports, body, exports }: ChunkParts, entryPath: string): string {
  const neighbours: string[] = [];
  const borrowed: string[] = [];
  for (const { path, bindings } of imports) {
    const neighbour = `__orbfieldChunk${neighbours.length}`;
    const isEntry = path === entryPath;
    if (!isEntry) neighbours.push(`import * as ${neighbour} from ${JSON.stringify(path)};`);
    borrowed.push(`const ${asObject(bindings)} = ${isEntry ? SHARED : `${RUN}(${neighbour})`};`);
  }
  return [
    ...neighbours,
    `export default function (${SHARED}, ${RUN}) {`,
    ...borrowed,
    body,
    `return ${asObject(exports)};`,
    '}',
  ].join('\n');
}

/** For a build with one entry, whose chunks are all in its folder. */
export function standaloneEntry(): Plugin {
  return {
    name: 'standalone-entry',
    enforce: 'post',
    renderChunk(code, { fileName, isEntry, facadeModuleId }, _options, { chunks }) {
      if (Object.keys(chunks).length === 1) return null;
      const parts = split(fileName, withChunksRun(fileName, code));
      refuseReassigned(fileName, code, parts.exports);
      if (isEntry) return writeEntry(parts, this.getModuleInfo(`${facadeModuleId}`)?.exports ?? []);
      const entry = Object.values(chunks).find((chunk) => chunk.isEntry);
      return writeLazyChunk(parts, `./${entry?.fileName}`);
    },
  };
}
