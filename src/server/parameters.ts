import { kebabCase, readOptionText } from '../core/option-text.js';
import type { Declaration, Described } from '../core/options.js';
import { formatDeclarations, formatOption, type ImageFormat } from '../node/formats.js';
import { LIMITS } from './limits.js';
import { wrongParameter } from './refusal.js';
import { MEDIA_TYPES } from './resource.js';

export type Parameters = Record<string, Described>;

export const idParameter: Described<string> = {
  type: 'text',
  label: 'Id',
  help: 'any text; the same id gives the same avatar',
  allowed: `1 to ${LIMITS.idBytes} bytes`,
  read: (value) =>
    typeof value === 'string' && value !== '' && Buffer.byteLength(value) <= LIMITS.idBytes
      ? value
      : undefined,
};

const FORMAT_HELP = 'the type of file; auto follows the Accept header';

export const formatParameter = {
  ...formatOption('png', 'jpeg', 'webp', 'svg', 'auto'),
  help: FORMAT_HELP,
};
export const photoFormatParameter = {
  ...formatOption('png', 'jpeg', 'webp', 'auto'),
  help: `${FORMAT_HELP} (default: JPEG, or PNG if there is transparency)`,
  default: undefined,
};

export const encodingParameters = { format: formatParameter, quality: formatDeclarations.quality };

export function readParameter<Value>(
  name: string,
  declaration: Declaration<Value>,
  text: string,
): Value {
  const value = readOptionText(declaration, text);
  if (value === undefined) throw wrongParameter(name, declaration.allowed, text);
  return value;
}

/** A parameter is spelled as its attribute (`align-x`) or as its option (`alignX`). */
export function textOf(query: URLSearchParams, name: string): string | undefined {
  return query.get(name) ?? query.get(kebabCase(name)) ?? undefined;
}

/** The declared parameters that are given, in the order of their declarations. Others are ignored. */
export function readParameters<Options>(query: URLSearchParams, declared: Parameters): Options {
  const values: Record<string, unknown> = {};
  for (const [name, declaration] of Object.entries(declared)) {
    const text = textOf(query, name);
    // A form or a template sends an empty value for one that it does not have.
    if (text === undefined || (text === '' && declaration.type !== 'flag' && !declaration.read('')))
      continue;
    values[name] = readParameter(query.has(name) ? name : kebabCase(name), declaration, text);
  }
  return values as Options;
}

export function without<Table extends object>(table: Table, ...names: (keyof Table)[]): Parameters {
  return Object.fromEntries(
    Object.entries(table).filter(([name]) => !names.includes(name as keyof Table)),
  );
}

export function checkPixels(
  width: number,
  height: number,
  most: number,
  name = 'width and height',
): void {
  if (Math.max(width, height) <= LIMITS.side && width * height <= most) return;
  const allowed = `at most ${LIMITS.side} a side and ${most} pixels in all, as it is drawn`;
  throw wrongParameter(name, allowed, `${width}×${height}`);
}

/**
 * The format that `Accept` likes best. WebP and SVG have to be named, because a client that takes
 * anything may be a crawler that reads neither.
 * @param usual In order of preference.
 */
export function negotiate(
  accept: string | null,
  usual: ImageFormat[],
  canBeSvg: boolean,
): ImageFormat {
  const weights = new Map<string, number>();
  for (const range of (accept ?? '').toLowerCase().split(',')) {
    const [type = '', ...parameters] = range.split(';').map((part) => part.trim());
    const weight = parameters.find((parameter) => parameter.startsWith('q='))?.slice('q='.length);
    weights.set(type, Number(weight ?? 1) || 0);
  }
  const any = weights.get('image/*') ?? weights.get('*/*') ?? 0;
  const weightOf = (format: ImageFormat): number =>
    weights.get(MEDIA_TYPES[format]) ?? (usual.includes(format) ? any : 0);
  const offered: ImageFormat[] = ['webp', ...usual, ...(canBeSvg ? (['svg'] as const) : [])];
  const best = offered.reduce((one, other) => (weightOf(other) > weightOf(one) ? other : one));
  return weightOf(best) > 0 ? best : (usual[0] as ImageFormat);
}
