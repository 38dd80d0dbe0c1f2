import type { Size } from '../../core/size.js';
import { isOwnFont } from '../fonts/typesetter.js';
import type { Engine } from '../host.js';
import { type TextStyle, textNode } from './style.js';

/** The text is tried at this size, in lines so far apart that no font's ink could meet. */
const PROBE = { size: 24, lineHeight: 120, letterSpacing: 0, wordSpacing: 0 };
const PROBE_WIDTH = 1024;
const MAX_PROBED_LINES = 8;
const CHANNELS = 4;

/** The highest and the lowest stroke seldom meet, so a line's ink may be this much taller than it. */
const CROWDING = 1.1;

/** No line is squeezed below this leading to fit its room. */
const ROOMY_LEADING = 1.5;

/** In ems: from the text's highest stroke to its lowest, and the line that its fonts ask for. */
async function heightsOf(
  engine: Engine,
  text: string,
  style: TextStyle,
): Promise<{ ink: number; line: number }> {
  const node = textNode(text, { ...style, ...PROBE }, { width: PROBE_WIDTH });
  const viewport = { fontFamilies: style.fonts };
  const { runs, height } = await engine.measure(node, viewport);
  const line = Math.max(0, ...runs.map((run) => run.height)) / PROBE.size;
  if (line * style.size <= style.lineHeight) return { ink: line, line };

  const pixels = await engine.render(node, {
    ...viewport,
    width: PROBE_WIDTH,
    height: Math.min(height, MAX_PROBED_LINES * PROBE.lineHeight),
    format: 'raw',
  });
  let [top, bottom] = [PROBE.lineHeight, 0];
  for (let alpha = CHANNELS - 1; alpha < pixels.length; alpha += CHANNELS) {
    if (pixels[alpha] === 0) continue;
    const row = Math.floor(alpha / CHANNELS / PROBE_WIDTH) % PROBE.lineHeight;
    top = Math.min(top, row);
    bottom = Math.max(bottom, row);
  }
  return { ink: (bottom - top) / PROBE.size, line };
}

/**
 * The leading that a user's font asks for, if its lines would otherwise run into each other.
 * Most fonts ask for far more than their letters need, so the ink decides.
 */
async function ownLeading(engine: Engine, text: string, style?: TextStyle): Promise<number> {
  if (!style?.fonts.some(isOwnFont)) return 0;
  const { ink, line } = await heightsOf(engine, text, style);
  return ink * style.size > style.lineHeight * CROWDING ? line : 0;
}

/** The styles, with lines as tall as the text's fonts need, as far as one line has room. */
export async function withRoomForFonts(
  engine: Engine,
  text: string,
  styles: TextStyle[],
  room: Size,
): Promise<TextStyle[]> {
  const leading = await ownLeading(engine, text, styles[0]);
  return styles.map((style) => {
    const wanted = Math.max(style.lineHeight, Math.round(style.size * leading));
    const most = Math.max(Math.floor(room.height), Math.round(style.size * ROOMY_LEADING));
    return { ...style, lineHeight: Math.min(wanted, most) };
  });
}
