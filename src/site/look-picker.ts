// The hero's row of thumbnails, and the name and colours of the chosen look beneath it.
import type { Orbs } from 'orbfield';
import { byId } from './by-id.js';
import type { PageBackground } from './page-background.js';
import { stripFile } from './thumbnail-strip.js';

/** The three colours that show most: of a ramp, those between its two ends. */
function mainColors({ options, palette }: Orbs): readonly string[] {
  return options.look === 'orbs' ? palette.colors : palette.ramp.slice(1, -1);
}

/** The last strip stays until the next can be shown, so the row never blinks. */
function thumbnailPainter(radios: HTMLInputElement[]): (file: string) => void {
  const strip = new Image();
  strip.addEventListener('load', () => {
    radios.forEach((radio, column) => {
      Object.assign(radio.style, {
        backgroundImage: `url("${strip.src}")`,
        backgroundSize: `${100 * radios.length}% 100%`,
        backgroundPositionX: `${(100 * column) / (radios.length - 1)}%`,
      });
    });
  });
  return (file) => {
    if (strip.getAttribute('src') !== file) strip.src = file;
  };
}

export function connectLookPicker(page: PageBackground): void {
  const radios = [...byId('looks').querySelectorAll('input')];
  const showStrip = thumbnailPainter(radios);
  page.follow(() => {
    showStrip(stripFile(page.orbs.palette.theme, page.choice.hue));
    for (const radio of radios) radio.checked = radio.value === page.choice.look;
    byId('look-name').textContent = page.choice.look;
    document.querySelectorAll('.swatches li').forEach((swatch, index) => {
      swatch.textContent = mainColors(page.orbs)[index] as string;
    });
  });
}
