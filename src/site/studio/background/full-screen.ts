import { el, iconButton } from '../dom.js';

/**
 * Gives the button that moves the frame into a dialog as large as the screen, and back.
 * @param companions Buttons to keep at hand there.
 */
export function fullScreenButton(frame: HTMLElement, ...companions: HTMLElement[]): HTMLElement {
  const home = frame.parentElement as HTMLElement;
  const leave = iconButton('shrink', 'Leave full screen', () => element.close());
  leave.autofocus = true;
  const screen = el('div', { class: 'screen' }, el('div', { class: 'dock' }, ...companions, leave));
  const element = el('dialog', { class: 'full-screen', 'aria-label': 'Preview' }, screen);
  home.after(element);

  const enter = iconButton('expand', 'Full screen', () => {
    screen.prepend(frame);
    element.showModal();
    // Where that is missing or refused, as on an iPhone, the dialog still fills the window.
    screen.requestFullscreen?.().catch(() => {});
  });

  // Either the dialog or the browser's full screen may end first, and the other follows.
  async function restore(): Promise<void> {
    home.append(frame);
    if (document.fullscreenElement) await document.exitFullscreen().catch(() => {});
    enter.focus();
  }
  element.addEventListener('close', restore);
  screen.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) element.close();
    else if (!element.open) void restore();
  });
  return enter;
}
