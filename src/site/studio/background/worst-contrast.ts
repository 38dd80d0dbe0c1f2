import { BYTE, CHANNELS, contrast, fromHex, type Rgba } from '../../../core/color.js';
import { lerp } from '../../../core/math.js';
import { textColorOf } from '../../text-color.js';
import { nextTask } from './pixels.js';
import type { Preview } from './preview.js';
import { PAGE_COLORS } from './settings.js';

/** The motion is sampled at this many moments of its loop, or of its first minute. */
const MOMENTS = 40;
const SPAN_SECONDS = 60;
const SAMPLE_HEIGHT = 48;

/** Enough rows to tell a finish's dots and lines from what lies between them. */
const PATTERN_HEIGHT = 405;

type Area = Record<'left' | 'top' | 'right' | 'bottom', number>;

/** The text's box as shares of the frame's. */
function textArea({ frame, text }: Preview): Area {
  const outer = frame.getBoundingClientRect();
  const inner = text.getBoundingClientRect();
  return {
    left: (inner.left - outer.left) / outer.width,
    right: Math.min((inner.right - outer.left) / outer.width, 1),
    top: Math.max((inner.top - outer.top) / outer.height, 0),
    bottom: Math.min((inner.bottom - outer.top) / outer.height, 1),
  };
}

function worstIn({ data, width, height }: ImageData, area: Area, ink: Rgba, page: Rgba): number {
  let worst = Number.POSITIVE_INFINITY;
  for (let y = Math.floor(area.top * height); y < area.bottom * height; y++) {
    for (let x = Math.floor(area.left * width); x < area.right * width; x++) {
      const byteAt = (channel: number): number =>
        (data[(y * width + x) * CHANNELS + channel] as number) / BYTE;
      const seen = (channel: 0 | 1 | 2): number => lerp(page[channel], byteAt(channel), byteAt(3));
      worst = Math.min(worst, contrast(ink, [seen(0), seen(1), seen(2), 1]));
    }
  }
  return worst;
}

/** The lowest contrast between the sample text and what passes behind it. */
export async function worstContrast(preview: Preview, signal: AbortSignal): Promise<number> {
  const { orbs } = preview;
  const { loop = SPAN_SECONDS, speed, finish } = orbs.options;
  const area = textArea(preview);
  const ink = fromHex(textColorOf(orbs.palette));
  const page = fromHex(PAGE_COLORS[orbs.palette.theme]);
  const ratioAt = async (time: number, height: number): Promise<number> =>
    worstIn(await orbs.toImageData({ height, time }), area, ink, page);

  let worst = { ratio: Number.POSITIVE_INFINITY, time: 0 };
  for (let moment = 0; moment < (speed > 0 ? MOMENTS : 1); moment++) {
    const time = (moment / MOMENTS) * loop;
    const ratio = await ratioAt(time, SAMPLE_HEIGHT);
    if (ratio < worst.ratio) worst = { ratio, time };
    await nextTask();
    signal.throwIfAborted();
  }
  if (finish === 'none') return worst.ratio;
  // So small a picture blurs a pattern, so the worst moment gets a closer look.
  return Math.min(worst.ratio, await ratioAt(worst.time, PATTERN_HEIGHT));
}
