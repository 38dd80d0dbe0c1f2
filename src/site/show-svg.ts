import { SVG_NAMESPACE } from '../core/markup.js';
import type { SvgNode } from '../core/svg.js';

export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
): SVGElementTagNameMap[Tag] {
  return document.createElementNS(SVG_NAMESPACE, tag);
}

/** Makes the parent's children match the nodes. Elements are kept, so that CSS can glide them. */
export function showNodes(parent: Element, nodes: SvgNode[]): void {
  nodes.forEach(({ tag, attributes, children }, index) => {
    const present = parent.children[index];
    const element =
      present?.tagName === tag ? present : document.createElementNS(SVG_NAMESPACE, tag);
    for (const name of element.getAttributeNames()) {
      if (!(name in attributes)) element.removeAttribute(name);
    }
    for (const [name, value] of Object.entries(attributes)) {
      if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
    }
    showNodes(element, children);
    if (!present) parent.append(element);
    else if (present !== element) present.replaceWith(element);
  });
  while (parent.children.length > nodes.length) parent.lastElementChild?.remove();
}
