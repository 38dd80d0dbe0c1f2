import { withoutOpacity } from '../core/hex-color.js';
import { DEFAULT_HUES, seedHue } from '../core/hue.js';
import { checkOptions } from '../core/options.js';
import { randomStream } from '../core/random.js';
import { node, type SvgNode } from '../core/svg.js';
import { backdropNodes } from '../orbs/drawing/backdrop-svg.js';
import { discField } from '../orbs/looks/orbs/field.js';
import type { DiscScene } from '../orbs/looks/orbs/scene.js';
import { orbNodes } from '../orbs/looks/orbs/svg.js';
import { lookDeclarations } from '../orbs/options.js';
import { paletteFor } from '../orbs/scene/settings.js';
import { type Art, type ArtRequest, type Glass, ID_PREFIX } from './art.js';
import { blend } from './blend.js';
import { type Box, grow, PRESET_SIZES } from './frame.js';

/** A card is seen small, in a feed, so its orbs are larger and softer than a page's. */
const LOOK = { size: 1.5, blur: 2.1, background: 'gradient' };

const SCENE_ASPECT = PRESET_SIZES.landscape.width / PRESET_SIZES.landscape.height;

/** How many orbs leave for the far corner, so that the glass has colour behind both ends. */
const STRAYS = { beside: 2, centred: 4 };
const STRAY_SIZE = 0.8;

/** Orbs stand this much further from the centre, to glow in from the edges and not float as lumps. */
const SPREAD = 1.2;

const GLASS_PADDING = 40;

const GLASS_RADIUS = 32;
const GLASS_EDGE = { light: '#ffffffb3', dark: '#ffffff2b' };
const SHADOW = { drop: 14, blur: 22, light: 0.13, dark: 0.3 };

/** How far the subtitle's colour goes from the title's towards the glass. */
const SOFTENING = 0.1;

/**
 * The background gathers its orbs bottom right; on a card they gather away from the text. The
 * scene is always that of a landscape card, stretched over the frame with its orbs kept round.
 */
function arrange({ discs, blur }: DiscScene, { anchor, frame, seeds }: ArtRequest): DiscScene {
  const aspect = frame.width / frame.height;
  const scale = Math.sqrt(aspect / SCENE_ASPECT);
  const isCentred = anchor.x === 0.5;
  const flipX = isCentred ? randomStream(seeds.shape, 'card corner')() < 0.5 : anchor.x === 1;
  const flipY = anchor.y === 1;
  const strays = isCentred ? STRAYS.centred : STRAYS.beside;
  const spread = (share: number, isKept: boolean): number =>
    0.5 + (share - 0.5) * (isKept ? SPREAD : -SPREAD);
  const arranged = discs.map(({ x, y, radius, color }, index) => {
    const isStray = index < strays;
    return {
      x: spread(x / SCENE_ASPECT, flipX === isStray) * aspect,
      y: spread(y, flipY === isStray),
      radius: radius * scale * (isStray ? STRAY_SIZE : 1),
      color,
    };
  });
  return { aspect, blur: blur * scale, discs: arranged };
}

function shadowNodes(pane: Box, color: string, opacity: number): SvgNode[] {
  const id = `${ID_PREFIX}shadow`;
  const rect = { ...pane, y: pane.y + SHADOW.drop };
  const reach = grow(rect, SHADOW.blur * 3);
  return [
    node(
      'filter',
      { id, filterUnits: 'userSpaceOnUse', ...reach, 'color-interpolation-filters': 'sRGB' },
      node('feGaussianBlur', { stdDeviation: SHADOW.blur }),
    ),
    node('rect', { ...rect, rx: GLASS_RADIUS, fill: color, opacity, filter: `url(#${id})` }),
  ];
}

function paneAround({ content }: ArtRequest): Box {
  const [x, width] = [Math.round(content.x), Math.round(content.width)];
  return grow({ ...content, x, width }, GLASS_PADDING);
}

/** The background's still in the background's palette, with the text on a pane of its glass. */
export function orbsArt(request: ArtRequest): Art {
  const { frame, seeds, colors, theme } = request;
  const hue = seedHue(seeds.color, request.hue ?? DEFAULT_HUES);
  const look = { ...LOOK, seed: seeds.shape, hue, colors, theme };
  const settings = checkOptions(lookDeclarations, look);
  const palette = paletteFor(settings);
  const field = discField(settings, palette);
  const scene = arrange(field.sceneAt({ aspect: SCENE_ASPECT, time: 0 }), request);
  const page = palette.customProperties();
  const mode = palette.theme;

  const pane = paneAround(request);
  const glass: Glass = {
    ...pane,
    radius: GLASS_RADIUS,
    fill: page['--glass-color'] as string,
    edge: GLASS_EDGE[mode],
    edgeWidth: 2,
  };
  const ink = page['--text-color'] as string;
  // The shadow shows through the glass, which a grey one would make dull.
  const shadowColor = mode === 'dark' ? '#000000' : withoutOpacity(palette.colors[0] as string);
  return {
    ground: palette.background[0],
    glow: [
      ...backdropNodes(field, { width: frame.width, height: frame.height }, `${ID_PREFIX}back`),
      ...scene.discs.flatMap((disc, index) =>
        orbNodes(disc, scene.blur, frame.height, `${ID_PREFIX}orb${index}`),
      ),
      ...shadowNodes(pane, shadowColor, SHADOW[mode]),
    ],
    figures: [],
    glass,
    ink,
    softInk: blend(ink, glass.fill, SOFTENING),
  };
}
