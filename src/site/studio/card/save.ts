import { frameOf } from '../../../card/frame.js';
import { cleanText } from '../../../card/text/clean.js';
import { type FileFormat, saveButton } from '../download.js';
import { type CardPreview, loadEngine } from './preview.js';

export function saveCardButton(preview: CardPreview, format: FileFormat): HTMLElement {
  return saveButton(format, preview.say, async () => {
    const options = preview.options();
    if (cleanText(options.title) === '') throw new Error('give the card a title first');
    const { preset = 'landscape', scale = 1 } = options;
    const { pixels } = frameOf({ preset, scale });
    const blob = await (await loadEngine()).fileOf(options, format);
    return { blob, subject: options.title, size: pixels };
  });
}
