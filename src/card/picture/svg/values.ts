// Works out variables, calc() and colours, in plain code so that every runtime gets the same.
import { calc } from '@csstools/css-calc';
import { color, SyntaxFlag, serializeRGB } from '@csstools/css-color-parser';
import {
  type ComponentValue,
  type FunctionNode,
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
} from '@csstools/css-parser-algorithms';
import { isTokenComma, isTokenNumeric } from '@csstools/css-tokenizer';
import { BYTE, toHex } from '../../../core/color.js';
import type { Scheme } from '../context.js';
import type { Spend } from './budget.js';
import { parseValues } from './css.js';

export const COLOR_PROPERTIES = new Set([
  'color',
  'fill',
  'stroke',
  'stop-color',
  'flood-color',
  'lighting-color',
  'background-color',
]);

/** What a colour can depend on. */
export interface Colors {
  scheme: Scheme;
  currentColor: string;
}

const SYSTEM_COLORS: Record<Scheme, Record<string, string>> = {
  light: { canvas: '#ffffff', canvastext: '#000000' },
  dark: { canvas: '#121212', canvastext: '#ffffff' },
};

/** Without it, a channel such as 127.5 rounds either way, by the last bit of a runtime's powers. */
const TIE_BREAK = 1 + 1e-9;

const PAINT_KEYWORD = /^(none|inherit|initial|context-fill|context-stroke)$/i;

/** Replaces each call of a function, at any depth. `undefined` if one cannot be replaced. */
function replaceCalls(
  parts: ComponentValue[],
  name: string,
  replace: (call: FunctionNode) => string | undefined,
): string | undefined {
  const texts = parts.map((part) => {
    if (!isFunctionNode(part) && !isSimpleBlockNode(part)) return part.toString();
    if (isFunctionNode(part) && part.getName().toLowerCase() === name) return replace(part);
    const inside = replaceCalls(part.value, name, replace);
    const [, opening] = isFunctionNode(part) ? part.name : part.startToken;
    return inside === undefined ? undefined : `${opening}${inside}${part.endToken[1]}`;
  });
  return texts.includes(undefined) ? undefined : texts.join('').trim();
}

/** What comes before a call's first comma, and what comes after it. */
function argumentsOf({ value }: FunctionNode): [ComponentValue[], ComponentValue[]?] {
  const comma = value.findIndex((part) => isTokenNode(part) && isTokenComma(part.value));
  return comma < 0 ? [value] : [value.slice(0, comma), value.slice(comma + 1)];
}

/** `undefined` if a variable has neither a value nor a fallback. */
export function withVariables(
  value: string,
  lookUp: (name: string) => string | undefined,
  spend: Spend,
): string | undefined {
  function replace(call: FunctionNode): string | undefined {
    const [name, fallback] = argumentsOf(call);
    const found =
      lookUp(name.join('').trim()) ?? (fallback && replaceCalls(fallback, 'var', replace));
    spend(found?.length ?? 0);
    return found;
  }
  return /var\(/i.test(value) ? replaceCalls(parseValues(value), 'var', replace) : value;
}

export function withoutCalc(value: string): string {
  return /(calc|min|max|clamp)\(/i.test(value) ? calc(value, { toCanonicalUnits: true }) : value;
}

function forScheme(value: string, scheme: Scheme): string {
  function choose(call: FunctionNode): string | undefined {
    const [light, dark = []] = argumentsOf(call);
    return replaceCalls(scheme === 'dark' ? dark : light, 'light-dark', choose);
  }
  return replaceCalls(parseValues(value), 'light-dark', choose) ?? value;
}

/** What lies outside sRGB is clipped, as browsers do. */
function hexOf(part: ComponentValue): string | undefined {
  const data = color(part);
  if (!data || data.syntaxFlags.has(SyntaxFlag.HasVariableAlpha)) return;
  const channels = data.channels.map((channel) => channel * TIE_BREAK) as typeof data.channels;
  const [red = 0, green = 0, blue = 0, alpha = 1] = serializeRGB({ ...data, channels }, false)
    .tokens()
    .flatMap((token) => (isTokenNumeric(token) ? token[4].value : []));
  return toHex([red / BYTE, green / BYTE, blue / BYTE, alpha]);
}

function partsOf(value: string, { scheme, currentColor }: Colors): ComponentValue[] {
  const plain = forScheme(value, scheme).replace(
    /(?<![\w#-])(currentcolor|canvas|canvastext)(?![\w-])/gi,
    (keyword) => SYSTEM_COLORS[scheme][keyword.toLowerCase()] ?? currentColor,
  );
  return parseValues(plain);
}

/** For a value that has colours among other things, such as a shadow. */
export function withHexColors(value: string, colors: Colors): string {
  const write = (part: ComponentValue): string => {
    const isShadow = isFunctionNode(part) && part.getName() === 'drop-shadow';
    return isShadow ? `drop-shadow(${part.value.map(write).join('')})` : (hexOf(part) ?? `${part}`);
  };
  return partsOf(value, colors).map(write).join('');
}

/** A colour or a paint as Takumi reads it; `undefined` if it is neither. */
export function plainColor(value: string, colors: Colors): string | undefined {
  if (/^(unset|revert)$/i.test(value)) return 'inherit';
  if (PAINT_KEYWORD.test(value)) return value.toLowerCase();
  // It stays a keyword, since those who inherit it may have another colour.
  if (/^currentcolor$/i.test(value)) return 'currentColor';
  if (/^url\(/i.test(value)) return withHexColors(value, colors);
  const [part, ...rest] = partsOf(value, colors);
  return part && rest.length === 0 ? hexOf(part) : undefined;
}
