import { el, iconButton } from '../dom.js';

/**
 * Gives the button that moves the frame into a dialog as large as the screen, and back.
 * @param companions Buttons to keep at hand there.
 */
export function fullScreenButton(frame: HTMLElement, ...companions: HTMLElement[]): HTMLElement {
  const home = frame.parentElement as HTMLElement;
  const leave = iconButton('shrink', 'Leave full screen', () => {
    // While the browser is in full screen, the focus cannot return to the page.
    if (document.fullscreenElement) void document.exitFullscreen();
    else element.close();
  });
  leave.autofocus = true;
  const screen = el('div', { class: 'screen' }, el('div', { class: 'dock' }, ...companions, leave));
  const element = el('dialog', { class: 'full-screen', 'aria-label': 'Preview' }, screen);
  home.after(element);

  element.addEventListener('close', () => {
    home.append(frame);
    // It may have been closed just before the browser granted the request.
    if (document.fullscreenElement) void document.exitFullscreen();
  });
  screen.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) element.close();
  });
  return iconButton('expand', 'Full screen', () => {
    screen.prepend(frame);
    element.showModal();
    // Where that is missing or refused, as on an iPhone, the dialog still fills the window.
    screen.requestFullscreen?.().catch(() => {});
  });
}
