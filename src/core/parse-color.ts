import { fromHsl, toHex } from './color.js';
import { standardColor } from './color-names.js';
import { clamp } from './math.js';
import { fromOklch } from './oklch.js';

const MAX_LENGTH = 100;
const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl|oklch)a?\s*\((.*)\)$/s;
const COMPONENT = /^(.*?)(%|deg|turn|rad)?$/;
const DEGREES_PER: Record<string, number> = { turn: 360, rad: 180 / Math.PI };

/** What `100%` stands for in each component; 0 marks an angle. The fourth is opacity. */
const FULL_SCALE: Record<string, number[]> = {
  rgb: [255, 255, 255, 1],
  hsl: [0, 100, 100, 1],
  oklch: [1, 0.4, 0, 1],
};

function readComponent(text: string, fullScale = Number.NaN): number {
  const [, digits, unit] = COMPONENT.exec(text) as RegExpExecArray;
  const amount = digits === 'none' ? 0 : Number(digits || Number.NaN);
  if (!unit) return amount;
  const unitFits = (unit === '%') === fullScale > 0;
  if (!unitFits) return Number.NaN;
  return fullScale ? (amount * fullScale) / 100 : amount * (DEGREES_PER[unit] ?? 1);
}

/** False for NaN too. Far larger numbers would overflow on the way to sRGB. */
const isSane = (component: number): boolean => Math.abs(component) < 1e9;

function readFunction(name: string, inside: string): string | undefined {
  const scales = FULL_SCALE[name] as number[];
  const components = inside
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((text, index) => readComponent(text, scales[index]));
  if (components.length < 3 || components.length > 4 || !components.every(isSane)) return;

  const [first, second, third, alpha = 1] = components as [number, number, number, number?];
  if (name === 'rgb') return toHex([first / 255, second / 255, third / 255, alpha]);
  if (name === 'hsl') return toHex(fromHsl([first, second, third], alpha));
  // Colours outside sRGB are clipped, as browsers do.
  return toHex(fromOklch([clamp(first), clamp(second), third], alpha));
}

/** An absolute colour as people type it, as `#rrggbb` or `#rrggbbaa`; `undefined` if it is not one. */
export function parseColor(typed: unknown): string | undefined {
  if (typeof typed !== 'string' || typed.length > MAX_LENGTH) return;
  const text = typed.trim().toLowerCase();
  if (text === 'transparent') return '#00000000';

  const digits = HEX.exec(text)?.[1];
  if (digits) return `#${digits.length > 4 ? digits : digits.replace(/./g, '$&$&')}`;

  // The usual functions are read here: more leniently than in CSS, and to the same byte everywhere.
  const [, name, inside = ''] = FUNCTION.exec(text) ?? [];
  return (name && readFunction(name, inside)) || standardColor(text);
}
