// Imported lazily in place of the whole package, so that its table of sequences is left out.
export { unicodeReadableName } from 'unicode-name';
