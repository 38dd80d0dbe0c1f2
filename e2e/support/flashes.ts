// The general flash and red flash thresholds of WCAG 2.1, success criterion 2.3.1.
import { luminance } from './wcag.js';

/** Flashes may cover this share of a 10° field, which is a third of the screen each way. */
export const ALLOWED_FLASH_SHARE = 0.25;
const FIELDS_A_SIDE = 3;

/** The colours that flash most easily, all over the box. */
export const VIVID = [
  { theme: 'dark', colors: ['#ff0000', '#ffffff'], layout: 'fill' },
  { theme: 'light', colors: ['#ff0000', '#000000'], layout: 'fill' },
];

/** Three flashes in a second. */
const ALLOWED_TRANSITIONS = 6;

const LINEAR = Array.from({ length: 256 }, (_, byte) => luminance([byte, byte, byte]));

/** A transition is a change of `step` in `value`, to or from a colour that `counts`. */
const GENERAL = {
  step: 0.1,
  value: (red, green, blue) => 0.2126 * red + 0.7152 * green + 0.0722 * blue,
  counts: (red, green, blue) => GENERAL.value(red, green, blue) < 0.8,
};
const RED = {
  step: 20,
  value: (red, green, blue) => Math.max(red - green - blue, 0) * 320,
  counts: (red, green, blue) => red >= 0.8 * (red + green + blue),
};

/** The frames at which one pixel has gone a whole step against its last direction. */
function transitionsOf(frames, pixel, { step, value, counts }) {
  const transitions = [];
  let [peak, valley, direction] = [undefined, undefined, 0];
  frames.forEach(({ data }, frame) => {
    const color = [0, 1, 2].map((channel) => LINEAR[data[pixel * 4 + channel]]);
    const now = { value: value(...color), counts: counts(...color) };
    if (!peak || now.value > peak.value) peak = now;
    if (!valley || now.value < valley.value) valley = now;
    const isStepFrom = (end) =>
      Math.abs(now.value - end.value) >= step && (now.counts || end.counts);
    const rises = direction <= 0 && isStepFrom(valley);
    if (!rises && !(direction >= 0 && isStepFrom(peak))) return;
    transitions.push(frame);
    [peak, valley, direction] = [now, now, rises ? 1 : -1];
  });
  return transitions;
}

/** The largest share of any field that these pixels cover. */
function densestShare(pixels, { width, height }) {
  const [across, down] = [width, height].map((side) => Math.round(side / FIELDS_A_SIDE));
  const counts = new Uint32Array(width * height);
  for (const pixel of pixels) {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    for (let top = Math.max(y - down + 1, 0); top <= y; top++)
      for (let left = Math.max(x - across + 1, 0); left <= x; left++) counts[top * width + left]++;
  }
  return Math.max(...counts) / (across * down);
}

/** In opaque frames that fill the screen: the most of any field that flashes too often in one second. */
export function flashShare(frames, hertz) {
  const [first] = frames;
  const pixels = Array.from({ length: first.width * first.height }, (_, pixel) => pixel);
  const shares = [GENERAL, RED].flatMap((kind) => {
    const transitions = pixels.map((pixel) => transitionsOf(frames, pixel, kind));
    const busy = pixels.filter((pixel) => transitions[pixel].length > ALLOWED_TRANSITIONS);
    return frames.slice(hertz - 1).map((_, start) => {
      const isInSecond = (frame) => frame >= start && frame < start + hertz;
      const flashing = busy.filter(
        (pixel) => transitions[pixel].filter(isInSecond).length > ALLOWED_TRANSITIONS,
      );
      return densestShare(flashing, first);
    });
  });
  return Math.max(...shares);
}

/** 1 for the first half of each period, and 0 for the second. */
export const squareWave = (hertz) => (seconds) => Number((seconds * hertz + 1e-9) % 1 < 0.5);
