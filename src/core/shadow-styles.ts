const ownSheets = new WeakMap<ShadowRoot, { sheet: CSSStyleSheet; css: string }>();

/** A constructed sheet passes a content security policy, where a `<style>` would not. */
export function constructSheet(root: Node): CSSStyleSheet | undefined {
  const Sheet = (root.ownerDocument ?? (root as Document)).defaultView?.CSSStyleSheet;
  // jsdom cannot fill a sheet, and a detached element's root cannot adopt one.
  return Sheet?.prototype.replaceSync && 'adoptedStyleSheets' in root ? new Sheet() : undefined;
}

/** Styles a shadow root of ours. Call it on each connection: a move to another document drops sheets. */
export function setShadowStyles(root: ShadowRoot, css: string): void {
  const former = ownSheets.get(root);
  if (former?.css === css && root.adoptedStyleSheets.includes(former.sheet)) return;
  const sheet = constructSheet(root);
  if (!sheet) return;
  sheet.replaceSync(css);
  ownSheets.set(root, { sheet, css });
  const others = root.adoptedStyleSheets.filter((other) => other !== former?.sheet);
  root.adoptedStyleSheets = [...others, sheet];
}
