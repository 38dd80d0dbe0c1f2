import { SVG_NAMESPACE, unescapeMarkup } from '../../core/markup.js';

const TOKEN = /<style>([^<]*)<\/style>|<(\/?)(\w+)([^>]*?)(\/?)>|([^<]+)/g;
const ATTRIBUTE = /([\w-]+)="([^"]*)"/g;

/**
 * An avatar's markup as elements, with its CSS apart. It reads only what our styles write, and
 * exists because a content security policy may forbid both `innerHTML` and `<style>`.
 */
export function toDom(markup: string, document: Document): { svg: Element; css: string } {
  const holder = document.createElement('div');
  let parent: Element = holder;
  let css = '';
  for (const [, style, isEnd, tag, attributes = '', isEmpty, text] of markup.matchAll(TOKEN)) {
    if (style) css += style;
    else if (text) parent.append(unescapeMarkup(text));
    else if (isEnd) parent = parent.parentElement as Element;
    else if (tag) {
      const element = parent.appendChild(document.createElementNS(SVG_NAMESPACE, tag));
      for (const [, name = '', value = ''] of attributes.matchAll(ATTRIBUTE)) {
        element.setAttribute(name, value);
      }
      if (!isEmpty) parent = element;
    }
  }
  return { svg: holder.firstElementChild as Element, css };
}
