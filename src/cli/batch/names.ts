import { extname } from 'node:path';
import type { ImageFormat } from '../../node/formats.js';
import { extensionOf, formatOfName } from '../output.js';

export interface NameRequest {
  /** The name that the user gave, with or without an extension. */
  name?: string;
  /** What to derive one from otherwise. */
  text: string;
  /** The folders that it goes in, from the outermost. */
  folders?: string[];
}

export interface FileName {
  file: string;
  format: ImageFormat;
  /** The user's name could not be used as it is. */
  isChanged: boolean;
}

/** File systems allow 255 bytes; this leaves room for a number and an extension. */
const MAX_NAME_BYTES = 200;
const MAX_SLUG_LENGTH = 60;

/** Path separators, what Windows forbids, and controls, those that reverse text included. */
const UNSAFE = /[/\\:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function withinLimit(stem: string): string {
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(MAX_NAME_BYTES));
  return stem.slice(0, read).replace(WINDOWS_DEVICE, '$&_');
}

function slugOf(text: string): string {
  const plain = text
    .normalize('NFKD')
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]|\p{Variation_Selector}/gu, '')
    .normalize('NFC')
    .toLowerCase();
  const words = plain.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  return [...words.join('-')].slice(0, MAX_SLUG_LENGTH).join('').replace(/-$/, '');
}

function safeStem(stem: string): string {
  const inside = stem.replace(/^[./\\\s]+/, '').replace(UNSAFE, '-');
  // A leading dash would read as a flag, and Windows drops a final dot.
  return inside.replace(/^[-.\s]+|[.\s]+$/g, '');
}

/** Some file systems take names that differ in case or in composition for one. */
const keyOf = (file: string): string => file.normalize('NFKC').toLowerCase().toUpperCase();

interface Wish {
  stem: string;
  extension: string;
  format: ImageFormat;
  /** The whole file name that the user asked for, if any. */
  asked?: string;
}

function wishOf(request: NameRequest, usual: ImageFormat, fallback: string): Wish {
  const { name, text, folders = [] } = request;
  const named = name === undefined ? undefined : formatOfName(name);
  const extension = named ? extname(name as string) : extensionOf(usual);
  const given = named ? name?.slice(0, -extension.length) : name;
  const safeFolders = folders.map((folder) => withinLimit(safeStem(folder))).filter(Boolean);
  const base = withinLimit(safeStem(given ?? '') || slugOf(text) || fallback);
  const asked = given && [...folders, given + extension].join('/');
  return { stem: [...safeFolders, base].join('/'), extension, format: named ?? usual, asked };
}

/** Names that stay inside one folder and differ from each other. Those that were given choose first. */
export function fileNames(
  requests: NameRequest[],
  format: ImageFormat,
  fallback: string,
): FileName[] {
  const wishes = requests.map((request) => wishOf(request, format, fallback));
  const files = new Map<Wish, string>();
  const taken = new Set<string>();
  function claim(wish: Wish, file: string): boolean {
    if (taken.has(keyOf(file))) return false;
    taken.add(keyOf(file));
    files.set(wish, file);
    return true;
  }

  const plainly = ({ stem, extension }: Wish): string => stem + extension;
  for (const wish of wishes) if (wish.asked === plainly(wish)) claim(wish, plainly(wish));
  for (const wish of wishes) if (!files.has(wish)) claim(wish, plainly(wish));

  const lastNumbers = new Map<string, number>();
  for (const wish of wishes.filter((one) => !files.has(one))) {
    const key = keyOf(plainly(wish));
    let number = (lastNumbers.get(key) ?? 1) + 1;
    while (!claim(wish, `${wish.stem}-${number}${wish.extension}`)) number++;
    lastNumbers.set(key, number);
  }

  return wishes.map((wish) => {
    const file = files.get(wish) as string;
    return { file, format: wish.format, isChanged: !!wish.asked && wish.asked !== file };
  });
}
