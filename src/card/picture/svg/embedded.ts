// Corrects the pictures that an SVG holds as data URLs.
import type { Element } from 'domhandler';
import { findAll } from 'domutils';
import type { PictureContext } from '../context.js';
import { isMarkup } from '../formats.js';
import { sizeOf } from '../pixels.js';
import { linkOf } from './unsupported.js';

export type Correct = (bytes: Uint8Array, context: PictureContext) => Promise<Uint8Array>;

const DATA_URL = /^data:[^,]*?(;base64)?,(.*)$/s;
const MAX_DEPTH = 2;
const MAX_PICTURES = 32;
const UNREADABLE = 'holds a picture that cannot be read; embed it as a PNG or JPEG';
const TOO_MANY = 'holds too many pictures to check their colours and rotation; save it as a PNG';

function bytesOf(url: string): Uint8Array {
  const [, isBase64, data = ''] = DATA_URL.exec(url) ?? [];
  // A lone percent sign, as in `width="100%"`, stands for itself.
  const text = decodeURIComponent(data.replace(/%(?![\da-f]{2})/gi, '%25'));
  if (!isBase64) return new TextEncoder().encode(text);
  return Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));
}

function urlOf(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return `data:image/${isMarkup(bytes) ? 'svg+xml' : 'png'};base64,${btoa(text)}`;
}

export async function correctEmbedded(
  root: Element,
  context: PictureContext,
  correct: Correct,
): Promise<void> {
  const images = findAll(
    (element) => element.name === 'image' && linkOf(element).startsWith('data:'),
    [root],
  );
  const urls = new Set(images.map(linkOf));
  if (urls.size > (context.depth < MAX_DEPTH ? MAX_PICTURES : 0)) return context.report(TOO_MANY);
  // The SVG may show only a part of such a picture, so more of it is kept.
  const side = context.largest.width;
  const inner = { ...context, largest: { width: side, height: side }, depth: context.depth + 1 };

  async function correctedUrl(url: string): Promise<string> {
    const bytes = bytesOf(url);
    const { width } = await sizeOf(context.engine, bytes);
    if (width === 0) throw new RangeError('not a picture');
    const corrected = await correct(bytes, inner);
    return corrected === bytes ? url : urlOf(corrected);
  }

  for (const url of urls) {
    const corrected = await correctedUrl(url).catch(() => context.report(UNREADABLE));
    if (!corrected) continue;
    for (const { attribs } of images.filter((image) => linkOf(image) === url)) {
      attribs['href' in attribs ? 'href' : 'xlink:href'] = corrected;
    }
  }
}
