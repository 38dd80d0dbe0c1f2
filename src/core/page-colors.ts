import { contrast, fromHex, fromHsl, type Rgba, toHex, toHsl } from './color.js';
import { clamp, lerp } from './math.js';

/** The colours of a page that stands on a palette, as hex. */
export interface PageColors {
  dark: string;
  light: string;
  top: string;
  bottom: string;
  /** The translucent pane on which text is readable over any orb. */
  glass: string;
  /** The first orb colours, as vivid as large text on that pane can be. */
  accents: string[];
}

export const ORB_SATURATION = 95;
export const ORB_LIGHTNESS = 50;

const GLASS_OPACITY = { light: 0.7, dark: 0.76 };

/** WCAG AA asks 3:1 of large text; the rest covers rounding and dither on the screen. */
const ACCENT_CONTRAST = 3.15;
const CONTRAST_STEP = 0.1;
const GRADIENT_STOPS = 3;

/** Darkened, the hues between these two turn to mud, so accents lean away from the middle. */
const ORANGE = 16;
const YELLOW = 66;
const GREEN = 116;
const LEAN = 0.9;

/**
 * The glass over the worst that can pass behind it. Orbs blend channel by channel, so no blend is
 * darker than the lowest of each channel, or lighter than the highest.
 */
function worstPane(glass: Rgba, behind: Rgba[], isDark: boolean): Rgba {
  const worst = isDark ? Math.max : Math.min;
  const channel = (index: 0 | 1 | 2): number =>
    lerp(worst(...behind.map((color) => color[index])), glass[index], glass[3]);
  return [channel(0), channel(1), channel(2), 1];
}

function accentOn(pane: Rgba, color: Rgba, isDark: boolean, wanted: number): Rgba {
  let [hue, saturation, lightness] = toHsl(color);
  if (!isDark && hue > ORANGE && hue < GREEN) hue = lerp(hue, hue < YELLOW ? ORANGE : GREEN, LEAN);

  // Starting on the text's side of the middle, every step adds contrast.
  lightness = isDark ? Math.max(lightness, ORB_LIGHTNESS) : Math.min(lightness, ORB_LIGHTNESS);
  let accent: Rgba;
  do {
    accent = fromHsl([hue, saturation, lightness]);
    lightness += isDark ? 1 : -1;
  } while (contrast(accent, pane) < wanted);
  return accent;
}

/** A gradient is darker between two stops than at either, which counts against a dark pane. */
function gradientOn(pane: Rgba, colors: Rgba[], isDark: boolean): Rgba[] {
  for (let wanted = ACCENT_CONTRAST; ; wanted += CONTRAST_STEP) {
    const stops = colors.map((color) => accentOn(pane, color, isDark, wanted));
    const isReadable = stops.every((stop, index) => {
      const next = stops[index + 1] ?? stop;
      const halfway = (channel: 0 | 1 | 2): number => lerp(stop[channel], next[channel], 0.5);
      return contrast([halfway(0), halfway(1), halfway(2), 1], pane) >= ACCENT_CONTRAST;
    });
    if (isReadable) return stops;
  }
}

/** @param vividness The saturation of the palette's leading colour, from 0 to 100. */
export function pageColors(
  hue: number,
  vividness: number,
  orbHexes: readonly string[],
  isDark: boolean,
): PageColors {
  const tint = (saturation: number, lightness: number, alpha?: number): Rgba =>
    fromHsl([hue, saturation * clamp(vividness / ORB_SATURATION), lightness], alpha);

  const top = isDark ? tint(50, 4) : tint(95, 99);
  const bottom = isDark ? tint(70, 13) : tint(95, 84);
  const glass = isDark ? tint(75, 9, GLASS_OPACITY.dark) : tint(0, 100, GLASS_OPACITY.light);
  const orbColors = orbHexes.map(fromHex);
  const pane = worstPane(glass, [top, bottom, ...orbColors], isDark);
  return {
    dark: toHex(tint(100, 9)),
    light: toHex(tint(95, 98)),
    top: toHex(top),
    bottom: toHex(bottom),
    glass: toHex(glass),
    accents: gradientOn(pane, orbColors.slice(0, GRADIENT_STOPS), isDark).map(toHex),
  };
}
