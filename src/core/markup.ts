export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** What XML cannot hold, even escaped: controls, halves of surrogate pairs and two non-characters. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** A user's text, safe as an element's content or as an attribute's value. */
export function escapeMarkup(text: string): string {
  return text.replace(NOT_XML, '').replace(/["&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unescapeMarkup(markup: string): string {
  return markup.replace(/&(?:#(\d{1,5})|(amp|lt|gt|quot|apos));/g, (_, code, name) =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] as string),
  );
}
