import { frameOf } from '../../../card/frame.js';
import { cleanText } from '../../../card/text/clean.js';
import { type FileFormat, saveButton } from '../download.js';
import { type CardPreview, loadEngine } from './preview.js';

/** Twice the nominal size, so that a card is sharp on dense screens. */
const PNG_SCALE = 2;

export function saveCardButton(preview: CardPreview, format: FileFormat): HTMLElement {
  return saveButton(format, preview.say, async () => {
    const options = { ...preview.options(), scale: format === 'png' ? PNG_SCALE : 1 };
    if (cleanText(options.title) === '') throw new Error('give the card a title first');
    const { pixels } = frameOf({ preset: options.preset ?? 'landscape', scale: options.scale });
    const blob = await (await loadEngine()).fileOf(options, format);
    return { blob, subject: options.title, size: pixels };
  });
}
