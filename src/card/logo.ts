import type { Size } from '../core/size.js';
import { warnOnConsole } from './fonts/missing.js';
import type { Engine } from './host.js';
import { correctPicture } from './picture/correct.js';
import { asUtf8, unsupportedFormat } from './picture/formats.js';
import { pixelsOf, sizeOf } from './picture/pixels.js';
import { type CardWarning, pictureWarning } from './warnings.js';

export interface Logo extends Size {
  bytes: Uint8Array;
}

export interface LogoSettings {
  /** The option that gave the file, for messages. Default `'logo'`. */
  option?: string;
  /** The card's. An SVG may have colours for each. */
  theme?: string;
  onWarning?: (warning: CardWarning) => void;
}

const ROOM = { width: 240, height: 48 };
const MAX_PIXELS = 4096 * 4096;
const TRIAL_SIZE = { width: 32, height: 32 };

/** A picture that must be redrawn keeps this many pixels to a unit: enough for the largest card. */
const DETAIL = 10;

const FORMATS = 'must be a PNG, JPEG, WebP, GIF or SVG';

/** Takumi draws nothing for a picture that it cannot decode, so we look whether it draws. */
async function draws(engine: Engine, bytes: Uint8Array): Promise<boolean> {
  const { data } = await pixelsOf(engine, bytes, TRIAL_SIZE);
  return data.some((byte) => byte > 0);
}

function shownSize({ width, height }: Size): Size {
  const scale = Math.min(ROOM.height / height, ROOM.width / width);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** The picture as a browser shows it, upright and in sRGB, at the size that a card's logo has. */
export async function readLogo(
  engine: Engine,
  file: Uint8Array,
  { option = 'logo', theme, onWarning = warnOnConsole }: LogoSettings = {},
): Promise<Logo> {
  const refuse = (problem: string): never => {
    throw new TypeError(`orbfield: ${option} ${problem}`);
  };
  const tooLarge = 'must have at most 4096×4096 pixels';
  const unreadable = `${FORMATS}; this one is damaged, blank or neither`;
  const refuseFor = (error: unknown): never =>
    refuse(/exceeds limit/.test(`${error}`) ? tooLarge : unreadable);

  const format = unsupportedFormat(file);
  if (format) refuse(`${FORMATS}; this one is ${format}`);
  const given = asUtf8(file);
  const size = await sizeOf(engine, given).catch(refuseFor);
  if (size.width * size.height > MAX_PIXELS) refuse(tooLarge);
  if (size.width * size.height === 0) refuse(unreadable);

  const problems = new Set<string>();
  const bytes = await correctPicture(given, {
    engine,
    scheme: theme === 'dark' ? 'dark' : 'light',
    shown: shownSize(size),
    largest: { width: ROOM.width * DETAIL, height: ROOM.height * DETAIL },
    depth: 0,
    report: (problem) => problems.add(problem),
  }).catch(refuseFor);
  if (!(await draws(engine, bytes).catch(refuseFor))) {
    refuse(problems.size > 0 ? `comes out blank: it ${[...problems].join('. It ')}` : unreadable);
  }
  for (const problem of problems) onWarning(pictureWarning(option, problem));
  return { bytes, ...shownSize(bytes === given ? size : await sizeOf(engine, bytes)) };
}
