/** A constructed sheet passes a content security policy, where a `<style>` would not. */
export function setShadowStyles(root: ShadowRoot, css: string): void {
  const Sheet = root.ownerDocument.defaultView?.CSSStyleSheet;
  // jsdom cannot fill a sheet, and lays nothing out.
  if (!Sheet?.prototype.replaceSync) return;
  const sheet = new Sheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
}
