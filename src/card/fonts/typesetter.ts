import type { Engine, Host } from '../host.js';
import { rangesOf, type Subset } from './coverage.js';
import { isSequence } from './missing.js';

interface OwnFont {
  name: string;
  weight: number;
}

/** A font cannot be taken out of an engine, so each set of users' fonts has an engine to itself. */
const MAX_TYPESETTERS = 4;

/** A code point that is kept unassigned: what it draws is a font's box for a missing glyph. */
const NEVER_A_GLYPH = '\u{10ffff}';
const PROBE_SIZE = 64;

/** In ems. One emoji is narrower than this, and two are wider. */
const MAX_EMOJI_WIDTH = 1.6;

const OWN_PREFIX = 'own-';

export const isOwnFont = (name: string): boolean => name.startsWith(OWN_PREFIX);

/** Reads at once, but registers after `earlier` and in the files' own order, whichever arrives first. */
export async function registerSubset(
  host: Host,
  engine: Engine,
  subset: Subset,
  earlier?: Promise<unknown>,
): Promise<void> {
  const unicodeRange = rangesOf(subset);
  const files = await Promise.all(subset.urls.map((url) => host.readFont(url)));
  await Promise.allSettled([earlier]);
  for (const data of files) await engine.registerFont({ name: subset.name, unicodeRange, data });
}

/** An engine with a user's fonts, and those of the package that its cards have needed so far. */
export class Typesetter {
  readonly engine: Engine;
  readonly #host: Host;
  readonly #ownFonts: OwnFont[];
  readonly #loads = new Map<Subset, Promise<unknown>>();

  constructor(host: Host, engine: Engine, ownFonts: OwnFont[]) {
    this.#host = host;
    this.engine = engine;
    this.#ownFonts = ownFonts;
  }

  async load(subsets: Subset[]): Promise<void> {
    const loads: Promise<unknown>[] = [];
    for (const subset of subsets)
      loads.push(this.#loads.get(subset) ?? this.#load(subset, loads.at(-1)));
    await Promise.all(loads);
  }

  #load(subset: Subset, earlier?: Promise<unknown>): Promise<unknown> {
    const loading = registerSubset(this.#host, this.engine, subset, earlier);
    this.#loads.set(subset, loading);
    // A failed download is tried again by the next card.
    loading.catch(() => this.#loads.delete(subset));
    return loading;
  }

  /** The user's fonts, those nearest in weight first, and then the package's. */
  stack(subsets: Subset[], weight: number): string[] {
    const distance = (font: OwnFont): number => Math.abs(font.weight - weight);
    const own = this.#ownFonts.toSorted((one, other) => distance(one) - distance(other));
    return [...own, ...subsets].map(({ name }) => name);
  }

  /** Those of the characters that the user's fonts lack. Takumi does not say, so we look. */
  async lacking(characters: string[]): Promise<string[]> {
    if (this.#ownFonts.length === 0 || characters.length === 0) return characters;
    const fontFamilies = this.#ownFonts.map(({ name }) => name);
    const outlines = async (text: string): Promise<string> => {
      const svg = await this.engine.renderSvg(
        { type: 'text', text, style: { fontFamily: fontFamilies.join() } },
        { width: PROBE_SIZE, height: PROBE_SIZE, fontFamilies },
      );
      return `${svg.match(/ d="[^"]*"/g)}`;
    };
    const box = await outlines(NEVER_A_GLYPH);
    const isLacking = async (text: string): Promise<boolean> => {
      if ((await outlines([...text][0] as string)) === box) return true;
      if (!isSequence(text)) return false;
      const style = { fontFamily: fontFamilies.join(), fontSize: PROBE_SIZE };
      const { runs } = await this.engine.measure({ type: 'text', text, style }, { fontFamilies });
      return runs.reduce((sum, { width }) => sum + width, 0) > MAX_EMOJI_WIDTH * PROBE_SIZE;
    };
    const lacks = await Promise.all(characters.map(isLacking));
    return characters.filter((_, index) => lacks[index]);
  }
}

async function createTypesetter(host: Host, fonts: Uint8Array[]): Promise<Typesetter> {
  const engine = await host.createEngine();
  const ownFonts: OwnFont[] = [];
  for (const [index, data] of fonts.entries()) {
    const name = `${OWN_PREFIX}${index}`;
    const families = await engine.registerFont({ name, data }).catch(() => []);
    const face = families[0]?.faces[0];
    if (!face) {
      throw new TypeError(`orbfield: fonts[${index}] is not a TTF, OTF, WOFF or WOFF2 font`);
    }
    ownFonts.push({ name, weight: face.weight });
  }
  return new Typesetter(host, engine, ownFonts);
}

function sameBytes(one: Uint8Array, other?: Uint8Array): boolean {
  if (one === other) return true;
  if (one.length !== other?.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

interface Entry {
  host: Host;
  fonts: Uint8Array[];
  typesetter: Promise<Typesetter>;
}

/** The most recently used comes first. */
let recent: Entry[] = [];

/** Takumi sets an SVG's text in any font that its engine holds, those of earlier cards too. */
const hasSvgText = (file: Uint8Array): boolean => /<text[\s>]/.test(new TextDecoder().decode(file));

export function typesetterFor(
  host: Host,
  fonts: Uint8Array[],
  pictures: (Uint8Array | undefined)[] = [],
): Promise<Typesetter> {
  if (pictures.some((picture) => picture && hasSvgText(picture)))
    return createTypesetter(host, fonts);
  const found = recent.find(
    (entry) =>
      entry.host === host &&
      entry.fonts.length === fonts.length &&
      fonts.every((font, index) => sameBytes(font, entry.fonts[index])),
  );
  const entry = found ?? { host, fonts, typesetter: createTypesetter(host, fonts) };
  const others = (): Entry[] => recent.filter((other) => other !== entry);
  recent = [entry, ...others()].slice(0, MAX_TYPESETTERS);
  if (!found) {
    entry.typesetter.catch(() => {
      recent = others();
    });
  }
  return entry.typesetter;
}
