import debounce from 'debounce';

const CONFIRM_MS = 2000;

/** Tells screen readers, through the nearest status line: a modal dialog silences the page's. */
export function announce(message: string, near: Element = document.body): void {
  const status =
    near.closest('dialog')?.querySelector('[role=status]') ?? document.getElementById('status');
  if (status) status.textContent = message;
}

/** Makes a button copy an element's text. */
export function copyOnClick(button: HTMLElement, source: HTMLElement): void {
  const label = button.textContent;
  const resetSoon = debounce(() => {
    button.textContent = label;
  }, CONFIRM_MS);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = 'Copied';
    } catch {
      // Over plain HTTP there is no clipboard; the visitor can still copy a selection.
      getSelection()?.selectAllChildren(source);
      button.textContent = 'Selected';
    }
    announce(button.textContent, button);
    resetSoon();
  });
}
