/** What XML cannot hold, even escaped: controls, halves of surrogate pairs and non-characters. */
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu;

/** A user's text, safe as an element's content or as an attribute's value. */
export function escapeMarkup(text: string): string {
  return text.replace(NOT_XML, '').replace(/["&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
