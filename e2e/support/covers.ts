// Pictures for the tests of colours from a picture.
import sharp from 'sharp';

export const COLORS = { red: '#e01020', green: '#10b030', blue: '#1030e0' };

/** A disc on nothing. It has no size of its own, as many icons have not. */
export const coverSvg = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="3" fill="${COLORS[name]}"/></svg>`;

export const coverPng = (name) =>
  sharp({ create: { width: 64, height: 64, channels: 3, background: COLORS[name] } })
    .png()
    .toBuffer();

/** Which of the three a palette's first colour is. Runs in the page too. */
export function nameOf([hex]) {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  const [most, next] = channels.toSorted((one, other) => other - one);
  return most - next > 100 ? ['red', 'green', 'blue'][channels.indexOf(most)] : hex;
}
