// Written apart from the product's colour code, so that a fault there cannot hide itself.

/** `[red, green, blue]` from 0 to 255, then opacity from 0 to 1. */
export function bytesOf(hex) {
  const [red, green, blue, alpha = 255] = hex
    .match(/\w\w/g)
    .map((pair) => Number.parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

export function blend(under, over, share = over[3]) {
  return [0, 1, 2].map((index) => under[index] + (over[index] - under[index]) * share);
}

function linear(byte) {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Whole bytes are looked up, since tests pass millions of pixels. */
const LINEAR = Array.from({ length: 256 }, (_, byte) => linear(byte));
const light = (byte) => (Number.isInteger(byte) && LINEAR[byte]) || linear(byte);

export function luminance(color) {
  return 0.2126 * light(color[0]) + 0.7152 * light(color[1]) + 0.0722 * light(color[2]);
}

/** The lowest contrast ratio between any of the inks and any of the grounds. */
export function worstContrast(inks, grounds) {
  const groundLevels = [...new Set(grounds.map(luminance))];
  let worst = Number.POSITIVE_INFINITY;
  for (const ink of new Set(inks.map(luminance))) {
    for (const ground of groundLevels) {
      worst = Math.min(worst, (Math.max(ink, ground) + 0.05) / (Math.min(ink, ground) + 0.05));
    }
  }
  return worst;
}
