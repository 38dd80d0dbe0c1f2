import { frameOf } from '../../../card/frame.js';
import { cleanText } from '../../../card/text/clean.js';
import { announce } from '../../copy-button.js';
import { button, setUsable } from '../dom.js';
import { download, fileName } from '../download.js';
import type { CardFormat } from './engine.js';
import { type CardPreview, loadEngine, reasonFor } from './preview.js';

/** Twice the nominal size, so that a card is sharp on dense screens. */
export const PNG_SCALE = 2;

export function saveButton(preview: CardPreview, format: CardFormat): HTMLElement {
  const className = format === 'png' ? 'button primary' : 'button';
  const element = button(className, `Save ${format.toUpperCase()}`, save);
  let isSaving = false;

  async function save(): Promise<void> {
    if (isSaving) return;
    const options = { ...preview.options(), scale: format === 'png' ? PNG_SCALE : 1 };
    if (cleanText(options.title) === '') {
      preview.say('Give the card a title before you save it.');
      return;
    }
    isSaving = true;
    setUsable(element, false);
    try {
      const engine = await loadEngine();
      // Painting holds the page for a moment, so the button gets to show that first.
      await new Promise((resolve) => setTimeout(resolve));
      const { pixels } = frameOf({ preset: options.preset ?? 'landscape', scale: options.scale });
      const name = fileName(options.title, pixels, format);
      download(await engine.fileOf(options, format), name);
      announce(`Saved ${name}`);
    } catch (error) {
      preview.say(`The card could not be saved: ${reasonFor(error)}`);
    }
    isSaving = false;
    setUsable(element, true);
  }
  return element;
}
