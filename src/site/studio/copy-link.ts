import debounce from 'debounce';
import { announce } from '../copy-button.js';
import { button, dialog, el, icon } from './dom.js';

const LABEL = 'Copy link';
const CONFIRM_MS = 2000;

/** For where there is no clipboard, as over plain HTTP: the link, selected. */
function showToCopy(link: string): void {
  const field = el('input', { type: 'text', readonly: true, value: link, 'aria-label': 'Link' });
  const element = dialog('Copy this link', field);
  element.classList.add('narrow');
  element.addEventListener('close', () => element.remove());
  document.body.append(element);
  element.showModal();
  field.focus();
  field.select();
}

export function copyLinkButton(currentLink: () => string): HTMLElement {
  const element = button('button copy-link', undefined, copy);
  const showLabel = (): void => element.replaceChildren(icon('link'), LABEL);
  const showLabelSoon = debounce(showLabel, CONFIRM_MS);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(currentLink());
    } catch {
      return showToCopy(currentLink());
    }
    element.replaceChildren(icon('tick'), 'Copied');
    announce('The link is copied');
    showLabelSoon();
  }
  showLabel();
  return element;
}
