// In a target that is many screens tall, the picture is one screen high and stays in view.
import { ancestorsOf } from './tree.js';

/** A target with more screens than this is tall. */
const MOST_SCREENS = 2;

export interface ScreenBox {
  css: string;
  /** The layer's, if the box is fixed and so escapes any other clip. */
  clipPath?: string;
}

function isScrollContainer(element: Element): boolean {
  return /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
}

function scrolls(element: Element): boolean {
  const isScrollable = /auto|scroll/.test(getComputedStyle(element).overflowY);
  return isScrollable && element.scrollHeight > element.clientHeight;
}

/** The body's overflow goes to the viewport, unless the root has one of its own. */
function containersOf(target: HTMLElement): HTMLElement[] {
  const { body, documentElement } = target.ownerDocument;
  const outermost = isScrollContainer(documentElement) ? [body] : [];
  return [...ancestorsOf(target), ...outermost].filter(isScrollContainer);
}

/** Nothing, for a target that is not tall. */
export function screenBoxFor(target: HTMLElement): ScreenBox | undefined {
  const viewport = target.ownerDocument.defaultView?.innerHeight ?? 0;
  const containers = containersOf(target);
  const scroller = containers.find(
    (element) => scrolls(element) && element.clientHeight <= viewport,
  );
  const screen = scroller?.clientHeight ?? viewport;
  if (!screen || target.clientHeight <= MOST_SCREENS * screen) return;

  const height = `height:${scroller ? `${screen}px` : '100lvh'}`;
  // A sticky box keeps to the nearest container, even one that only hides its overflow.
  if (!isScrollContainer(target) && containers[0] === scroller) {
    const padding = scroller ? getComputedStyle(scroller).paddingTop : '0px';
    return { css: `position:sticky;top:-${padding};${height}` };
  }
  const top = scroller ? scroller.getBoundingClientRect().top + scroller.clientTop : 0;
  return {
    css: `position:fixed;top:${top}px;width:${target.clientWidth}px;${height}`,
    clipPath: `inset(0 round ${getComputedStyle(target).borderRadius}) padding-box`,
  };
}
