import { CHANNELS, toHex } from '../../core/color.js';
import { checkOptions } from '../../core/options.js';
import { valuesOf } from '../../core/palette.js';
import type { Size } from '../../core/size.js';
import { type PictureSpec, picturePainter } from '../../orbs/drawing/picture.js';
import { loadFinished } from '../../orbs/finishes/library.js';
import { shelterOf } from '../../orbs/looks/levels/shelter.js';
import { type LookOptions, lookDeclarations } from '../../orbs/options.js';
import type { Field, Look, Obstacle, Scene } from '../../orbs/scene/look.js';
import { paletteFor } from '../../orbs/scene/settings.js';
import type { Anchor } from '../align.js';
import type { Raster } from '../art.js';
import { type Box, type CardFrame, grow } from '../frame.js';
import { cornerShelter } from './corner-shelter.js';
import { KNEES, legibleRows } from './legible.js';
import { type Stage, stageOf } from './staging.js';

export interface PictureRequest {
  background: LookOptions;
  frame: CardFrame;
  anchor: Anchor;
  /** Where text stands. */
  boxes: Box[];
}

export interface PosterPicture {
  picture: Raster;
  /** The text's colour. */
  ink: string;
  ground: string;
}

/** How far from the text the picture gives way, as a share of the side of a square of the card's area. */
const REACH = 0.33;

/** Orbs up to this size step aside for the text. Larger ones would have to leave the card. */
const SMALL_ORBS = 0.5;

/** Letters may overhang their box by this much. */
const OVERHANG = 8;

/** A feed shows a card at about half its size, where a pattern should look as it does on the page. */
const UNITS_PER_CSS_PIXEL = 2;

/** A soft look is painted small and stretched: a texel to this many pixels, as on a laptop's page. */
const SOFT_TEXEL = 5;
const MAX_TEXELS = 3840 * 2160;
const ROUNDING_TEXELS = 2;

/** Other work gets a turn after each strip of about this many texels. */
const STRIP_TEXELS = 100_000;

const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

function obstacleOf({ x, y, width, height }: Box, unit: number): Obstacle {
  return [x / unit, y / unit, (x + width) / unit, (y + height) / unit];
}

/** From the card to the whole picture. */
function onStage(box: Box, { flips, spread }: Stage, frame: Size): Box {
  const x = flips.x ? frame.width - box.x - box.width : box.x;
  const y = flips.y ? frame.height - box.y - box.height : box.y;
  return { ...box, x, y: y + frame.height * (spread.y - 1) };
}

function rasterSize(look: Look, scene: Scene, stage: Stage, frame: CardFrame): Size {
  const { width, height } = frame.pixels;
  const ownRows = look.gridFor(scene, height * stage.spread.y, 'screen').height / stage.spread.y;
  // Orbs are cheap to paint, and with little blur they have rims that need all of their rows.
  const softRows = look.gpu === 'discs' ? ownRows : Math.min(ownRows, height / SOFT_TEXEL);
  const wanted = look.isSharp ? height : Math.max(softRows, frame.height / SOFT_TEXEL);
  const scale = Math.min(wanted / height, Math.sqrt(MAX_TEXELS / (width * height)), 1);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** The whole picture at its first moment, giving way to the text where it can. */
function sceneOf(field: Field, stage: Stage, frame: Size, boxes: Box[]): Scene {
  const { spread, options } = stage;
  const height = frame.height * spread.y;
  const aspect = (frame.width * spread.x) / height;
  const { look = 'orbs', size = 1 } = options;
  const obstacles = boxes.map((box) => obstacleOf(onStage(box, stage, frame), height));
  return field.sceneAt({
    aspect,
    time: 0,
    cssHeight: height / UNITS_PER_CSS_PIXEL,
    obstacles: look === 'orbs' && size > SMALL_ORBS ? [] : obstacles,
    shelterReach: REACH / Math.sqrt(spread.x * spread.y),
  });
}

/** A grid that is only rounded another way is taken as it is, which spares stretching it. */
function unstretched(wanted: Size, grid: Size): Size {
  const spare = grid.width - wanted.width;
  const isAlike = grid.height === wanted.height && spare >= 0 && spare <= ROUNDING_TEXELS;
  return isAlike ? { width: grid.width, height: grid.height } : wanted;
}

/** Paints the part of the whole picture that the card shows, and hands each row to `finish`. */
async function paintView(
  picture: Raster,
  spec: Pick<PictureSpec, 'look' | 'scene' | 'backdrop'>,
  { spread, flips }: Stage,
  finish: (y: number) => void,
): Promise<void> {
  const { width, height } = picture;
  const wanted = { width: Math.round(width * spread.x), height: Math.round(height * spread.y) };
  const whole = unstretched(wanted, spec.look.gridFor(spec.scene, wanted.height, 'export'));
  const painted = new Uint8ClampedArray(whole.width * whole.height * CHANNELS);
  // Grain and dither would not show in a feed, and would multiply the file's size.
  const paintRows = picturePainter({ ...whole, ...spec, grain: 0, dither: 0 });
  const [from, to] = [new Uint32Array(painted.buffer), new Uint32Array(picture.data.buffer)];
  const stripRows = Math.ceil(STRIP_TEXELS / whole.width);
  for (let row = 0; row < height; row++) {
    const source = whole.height - height + row;
    paintRows(painted, source, source + 1);
    const texels = from.subarray(source * whole.width, source * whole.width + width);
    const y = flips.y ? height - 1 - row : row;
    to.set(flips.x ? texels.reverse() : texels, y * width);
    finish(y);
    if ((row + 1) % stripRows === 0) await nextTurn();
  }
}

/** The background, with its subject away from the text, and calm enough behind it to read on. */
export async function paintPicture(request: PictureRequest): Promise<PosterPicture> {
  const { background, frame, anchor } = request;
  const aspect = frame.width / frame.height;
  const stage = stageOf(background, aspect, anchor);
  const settings = checkOptions(lookDeclarations, stage.options);
  const palette = paletteFor(settings);
  const look = await loadFinished(settings);
  const field = look.fieldOf(settings, palette);
  const boxes = request.boxes.map((box) => grow(box, OVERHANG));
  const scene = sceneOf(field, stage, frame, boxes);

  const size = rasterSize(look, scene, stage, frame);
  const isHard = !!look.gridFor(scene, size.height, 'export').fit?.isHard;
  const data = new Uint8ClampedArray(size.width * size.height * CHANNELS);
  const picture = { ...size, isHard, data };

  const { text, ground } = valuesOf(palette);
  const onCard = boxes.map((box) => obstacleOf(box, frame.height));
  const knee = 'shelter' in scene && scene.shelter ? KNEES.sheltered : KNEES.bare;
  const shelter =
    stage.corner && knee === KNEES.bare
      ? cornerShelter(onCard, aspect, stage.corner)
      : shelterOf(onCard, aspect, REACH);
  const makeLegible = legibleRows(picture, shelter, text, knee);
  await paintView(picture, { look, scene, backdrop: field.backdrop }, stage, makeLegible);
  return { picture, ink: toHex(text), ground: toHex(ground) };
}
