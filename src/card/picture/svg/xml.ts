import { render } from 'dom-serializer';
import { type Element, isTag } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import type { Spend } from './budget.js';

const DOCTYPE_WITH_ENTITIES = /<!DOCTYPE[^[>]*\[.*?\]\s*>/s;
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2/gs;

/** Illustrator declares entities for namespaces and styles, and the parser knows only XML's own. */
function withEntities(text: string, spend: Spend): string {
  const [doctype] = DOCTYPE_WITH_ENTITIES.exec(text) ?? [];
  if (!doctype) return text;
  const entities = new Map<string, string>();
  const expand = (part: string): string =>
    part.replace(/&([\w.-]+);/g, (mention, name: string) => {
      const value = entities.get(name) ?? mention;
      spend(value.length);
      return value;
    });
  for (const [, name = '', , value = ''] of doctype.matchAll(ENTITY)) {
    entities.set(name, expand(value));
  }
  return expand(text.replace(doctype, ''));
}

export function parseXml(bytes: Uint8Array, spend: Spend): Element | undefined {
  const text = withEntities(new TextDecoder().decode(bytes), spend);
  return parseDocument(text, { xmlMode: true }).children.find(isTag);
}

export function xmlBytes(root: Element): Uint8Array {
  return new TextEncoder().encode(render(root, { xmlMode: true }));
}
