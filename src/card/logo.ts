import type { Size } from '../core/size.js';
import type { Engine } from './host.js';

export interface Logo extends Size {
  bytes: Uint8Array;
}

const LOGO_HEIGHT = 48;
const MAX_WIDTH = 240;
const MAX_PIXELS = 4096 * 4096;
const TRIAL_SIZE = { width: 32, height: 32 };

/** Takumi draws nothing for a picture that it cannot decode, so we look whether it draws. */
async function draws(engine: Engine, src: Uint8Array): Promise<boolean> {
  const node = { type: 'image', src, style: TRIAL_SIZE } as const;
  const pixels = await engine.render(node, { ...TRIAL_SIZE, format: 'raw' });
  return pixels.some((byte) => byte > 0);
}

const UTF16_BY_MARK: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
const XML_DECLARATION = /^<\?xml[^>]*encoding=["']([\w-]+)[^>]*>/;
const DECLARATION_BYTES = 200;

/** Takumi reads SVG as UTF-8 only, but some programs save it in UTF-16 or declare a code page. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  const head = new TextDecoder().decode(bytes.subarray(0, DECLARATION_BYTES));
  const encoding = UTF16_BY_MARK[bytes.subarray(0, 2).join()] ?? XML_DECLARATION.exec(head)?.[1];
  if (!encoding || /^utf-8$/i.test(encoding)) return bytes;
  try {
    const text = new TextDecoder(encoding).decode(bytes);
    return new TextEncoder().encode(text.replace(XML_DECLARATION, ''));
  } catch {
    return bytes;
  }
}

/** The logo, at the size that it has on a card. */
export async function readLogo(engine: Engine, file: Uint8Array): Promise<Logo> {
  const bytes = asUtf8(file);
  const refuse = (problem: string): never => {
    throw new TypeError(`orbfield: logo ${problem}`);
  };
  const tooLarge = 'must have at most 4096×4096 pixels';
  const unreadable = 'must be a PNG, JPEG, WebP, GIF or SVG; this one is damaged, blank or neither';
  const refuseFor = (error: unknown): never =>
    refuse(/exceeds limit/.test(`${error}`) ? tooLarge : unreadable);

  const { width, height } = await engine.measure({ type: 'image', src: bytes }).catch(refuseFor);
  if (width * height > MAX_PIXELS) refuse(tooLarge);
  if (width * height === 0 || !(await draws(engine, bytes).catch(refuseFor))) refuse(unreadable);
  const scale = Math.min(LOGO_HEIGHT / height, MAX_WIDTH / width);
  return { bytes, width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}
