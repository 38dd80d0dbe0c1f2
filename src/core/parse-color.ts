import { fromHsl, type Rgba, toHex } from './color.js';
import { namedColor } from './color-names.js';
import { clamp } from './math.js';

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

/** The OKLab matrices of CSS Color 4. Colours outside sRGB are clipped, as browsers do. */
function fromOklch(lightness: number, chroma: number, hue: number, alpha: number): Rgba {
  const a = chroma * Math.cos((hue * Math.PI) / 180);
  const b = chroma * Math.sin((hue * Math.PI) / 180);
  const long = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const medium = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const short = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  const encode = (linear: number): number =>
    linear <= 0.00313 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
  return [
    encode(4.07674 * long - 3.30771 * medium + 0.23097 * short),
    encode(-1.26844 * long + 2.60976 * medium - 0.34132 * short),
    encode(-0.0042 * long - 0.70342 * medium + 1.70762 * short),
    alpha,
  ];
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
  return toHex(fromOklch(clamp(first), clamp(second), third, alpha));
}

/** A colour as people type it, as `#rrggbb` or `#rrggbbaa`; `undefined` if it is not one. */
export function parseColor(typed: unknown): string | undefined {
  if (typeof typed !== 'string' || typed.length > MAX_LENGTH) return;
  const text = typed.trim().toLowerCase();
  if (text === 'transparent') return '#00000000';

  const digits = HEX.exec(text)?.[1];
  if (digits) return `#${digits.length > 4 ? digits : digits.replace(/./g, '$&$&')}`;

  const [, name, inside = ''] = FUNCTION.exec(text) ?? [];
  return name ? readFunction(name, inside) : namedColor(text);
}
