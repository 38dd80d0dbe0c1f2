// The hero's row of thumbnails, and the name and colours of the chosen look beneath it.
import type { Orbs } from 'orbfield';
import { byId } from './by-id.js';
import type { PageBackground } from './page-background.js';
import { rowNearest, SHEET_HUES, sheetFile } from './thumbnail-sheet.js';

/** The three colours that show most: of a ramp, those between its two ends. */
function mainColors({ options, palette }: Orbs): readonly string[] {
  return options.look === 'orbs' ? palette.colors : palette.ramp.slice(1, -1);
}

function showThumbnails({ choice, orbs }: PageBackground): void {
  const radios = byId('looks').querySelectorAll('input');
  const percent = (place: number, count: number): string => `${(100 * place) / (count - 1)}%`;
  radios.forEach((radio, column) => {
    radio.checked = radio.value === choice.look;
    Object.assign(radio.style, {
      backgroundImage: `url(${sheetFile(orbs.palette.theme)})`,
      backgroundSize: `${100 * radios.length}% ${100 * SHEET_HUES.length}%`,
      backgroundPositionX: percent(column, radios.length),
      backgroundPositionY: percent(rowNearest(choice.hue), SHEET_HUES.length),
    });
  });
}

export function connectLookPicker(page: PageBackground): void {
  page.follow(() => {
    showThumbnails(page);
    byId('look-name').textContent = page.choice.look;
    document.querySelectorAll('.swatches li').forEach((swatch, index) => {
      swatch.textContent = mainColors(page.orbs)[index] as string;
    });
  });
}
