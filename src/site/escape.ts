/** Text as an HTML attribute's value, quotes included. */
export function quoteAttribute(text: string): string {
  // A parser would turn a literal carriage return into a line feed.
  return `"${text.replace(/["&<>\r\n]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

/** Text as a JavaScript string that cannot end the `<script>` that it is in. */
export function quoteScript(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll("'", "\\'")
    .replaceAll('<', '\\u003c');
  return `'${escaped}'`;
}
