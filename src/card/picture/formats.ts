// Telling a file's kind by its first bytes.

const HEAD_BYTES = 200;
const UTF16_BY_MARK: Record<string, string> = { '255,254': 'utf-16le', '254,255': 'utf-16be' };
const XML_DECLARATION = /^<\?xml[^>]*encoding=["']([\w-]+)[^>]*>/;

/** What people take for a logo or a photo, and Takumi does not read. */
const UNSUPPORTED: Record<string, RegExp> = {
  AVIF: /^.{4}ftypavi[fs]/s,
  HEIC: /^.{4}ftyp(hei[cx]|m[is]f1)/s,
  ICO: /^\0\0[^\0]\0[^\0]\0/,
  BMP: /^BM.{4}\0{4}/s,
  TIFF: /^(II\*\0|MM\0\*)/,
  PDF: /^%PDF/,
  EPS: /^%!PS/,
};

/** A character for each byte. */
export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function unsupportedFormat(bytes: Uint8Array): string | undefined {
  const head = textAt(bytes, 0, HEAD_BYTES);
  return Object.entries(UNSUPPORTED).find(([, start]) => start.test(head))?.[0];
}

function headOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
}

export function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*(<|$)/.test(headOf(bytes));
}

/** Takumi reads SVG as UTF-8 only, but some programs save it in UTF-16 or declare a code page. */
export function asUtf8(bytes: Uint8Array): Uint8Array {
  const declared = XML_DECLARATION.exec(headOf(bytes))?.[1];
  const encoding = UTF16_BY_MARK[bytes.subarray(0, 2).join()] ?? declared;
  if (!encoding || /^utf-8$/i.test(encoding)) return bytes;
  try {
    const text = new TextDecoder(encoding).decode(bytes);
    return new TextEncoder().encode(text.replace(XML_DECLARATION, ''));
  } catch {
    return bytes;
  }
}
