// The URLs of Exavatar, which gives a picture for any wrong value but a format.
import { allOptions } from '../../avatar/all-options.js';
import { selectAvatar } from '../../avatar/avatar.js';
import { groundFor } from '../../avatar/colors.js';
import { MAX_SIDE } from '../../avatar/common-options.js';
import { withNamedColors } from '../../avatar/named-colors.js';
import { KIND_SETS } from '../../avatar/styles/creature/kind-sets.js';
import type { CreatureKind } from '../../avatar/styles/creature/kinds.js';
import type { AvatarSpec } from '../../avatar/types.js';
import { cssColorOption } from '../../core/css-color-options.js';
import { readOptionText } from '../../core/option-text.js';
import { choiceOption, type Described, wholeOption } from '../../core/options.js';
import { randomStream } from '../../core/random.js';
import type { ImageFormat } from '../../node/formats.js';
import { BRIEFLY } from '../headers.js';
import { formatParameter, idParameter, readParameters } from '../parameters.js';
import { MEDIA_TYPES, type Resource, withHeaders } from '../resource.js';
import { type Call, inFormat, type Route } from '../route.js';
import { specPicture } from './avatar.js';

const USUAL_SIZE = 256;

const SETS: Record<string, readonly CreatureKind[]> = {
  ...KIND_SETS,
  rick_morty: KIND_SETS.characters,
};
const ALL_KINDS = Object.values(KIND_SETS).flat();

/** Exavatar's animals that have a near relative here. */
const RELATIVES: Record<string, string[]> = {
  bear: ['koala', 'slothbear'],
  bird: ['duck', 'eagle', 'flamingo', 'owl', 'parrot', 'rooster'],
  cat: ['lion', 'tiger'],
  dragon: ['crocodile', 'dinosaur'],
};

const colorOption = withNamedColors(cssColorOption);
const lettersOption = allOptions.text as Described<string>;

const looks = {
  set: {
    ...choiceOption(...Object.keys(SETS)),
    default: undefined,
    label: 'Set',
    help: 'the kinds of creature to pick among (default: all)',
  },
  id: { ...idParameter, help: 'a kind in the set, or any text, which picks one (default: random)' },
  text: {
    ...lettersOption,
    help: 'letters to show in capitals, in place of a creature',
    read(value: unknown): string | undefined {
      const text = `${value}`.trim();
      // Capitals can be too many, since ß becomes SS.
      return lettersOption.read(text.toUpperCase()) ?? lettersOption.read(text);
    },
  },
  color: { ...colorOption, label: 'Colour', help: 'the background' },
  bg: { ...colorOption, label: 'Background', help: 'the same as color' },
  fg: { ...colorOption, label: 'Ink', help: 'the colour of the letters, if it can be read' },
  size: { ...wholeOption(1, MAX_SIDE, USUAL_SIZE), label: 'Size', help: 'in pixels' },
};

type Look = { [Name in keyof typeof looks]?: ReturnType<(typeof looks)[Name]['read']> };

const format = {
  ...formatParameter,
  default: undefined,
  help: `${formatParameter.help} (default: WebP, or SVG for text)`,
};

/** A wrong value counts as none. */
function lookOf(query: URLSearchParams): Look {
  const entries = Object.entries(looks).map(([name, declaration]) => [
    name,
    readOptionText<unknown>(declaration, query.get(name) ?? '') || undefined,
  ]);
  return Object.fromEntries(entries);
}

function creatureSpec({ set, id, size = USUAL_SIZE, bg, color = bg }: Look): AvatarSpec {
  const kinds = (set && SETS[set]) || ALL_KINDS;
  const name = id?.toLowerCase() ?? '';
  const named = kinds.find((kind) => kind === name || RELATIVES[kind]?.includes(name));
  const random = id ? randomStream(id, 'set') : Math.random;
  const kind = named ?? kinds[Math.floor(random() * kinds.length)];
  // A random one is seeded by its kind, so that there are few of them to draw and to cache.
  return selectAvatar(id ?? kind, { style: 'creature', kind, size, background: color });
}

function lettersSpec({ text, id, size = USUAL_SIZE, bg, color = bg, fg }: Look): AvatarSpec {
  // The style lightens or darkens its first colour until it can be read on the background.
  const ink = fg ?? (color && groundFor(color));
  const colors = ink ? [ink] : undefined;
  return selectAvatar(id ?? text, { style: 'initials', text, size, background: color, colors });
}

function handle(call: Call): Resource | Promise<Resource> {
  const look = lookOf(call.query);
  const given = readParameters<{ format?: ImageFormat | 'auto' }>(call.query, { format });
  const spec = look.text ? lettersSpec(look) : creatureSpec(look);
  const resource = inFormat(call, given.format ?? (look.text ? 'svg' : 'webp'), (chosen) =>
    specPicture(call.service, spec, chosen),
  );
  if (look.text || look.id) return resource;
  // Not at once, or the app would remember this one as the URL's picture.
  return Promise.resolve(withHeaders(resource, { 'cache-control': BRIEFLY }));
}

/** It takes no `title`, and so no words that would need a signature. */
export const exavatarRoute: Route = {
  method: 'GET',
  path: '/api/avatar',
  summary: "A creature or letters, by Exavatar's URLs; a wrong value is ignored, except a format",
  parameters: { ...looks, format },
  answers: { 200: 'The picture; Orbfield-Missing-Glyphs names any letters that no font has' },
  gives: Object.values(MEDIA_TYPES),
  handle,
};
