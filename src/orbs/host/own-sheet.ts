import { constructSheet } from '../../core/shadow-styles.js';

type StyledRoot = Document | ShadowRoot;

/** The layer inherits this while the sheet is in force, so its loss can be noticed. */
export const SHEET_MARK = '--orbfield-sheet';

const LAYER_NAME = 'orbfield';

const sheets = new WeakMap<Node, OwnSheet>();

/** Our one sheet in a document or shadow root of the host's. It is there while it has users. */
export class OwnSheet {
  readonly root: StyledRoot;
  readonly #sheet: CSSStyleSheet;
  readonly #users = new Set<object>();
  /** Rules are kept when they fall out of use, since each change makes the browser restyle the page. */
  readonly #rules = new Set([`orbfield-layer{${SHEET_MARK}:1px}`]);
  #hostRule = '';
  #layerName = LAYER_NAME;
  #written = '';

  static of(root: Node): OwnSheet | undefined {
    const sheet = !sheets.has(root) && constructSheet(root);
    if (sheet) sheets.set(root, new OwnSheet(root as StyledRoot, sheet));
    return sheets.get(root);
  }

  private constructor(root: StyledRoot, sheet: CSSStyleSheet) {
    this.root = root;
    this.#sheet = sheet;
  }

  addRule(rule: string): void {
    this.#rules.add(rule);
    this.#write();
  }

  setHostRule(declarations: string): void {
    this.#hostRule = `:where(:host){${declarations}}`;
    this.#write();
  }

  /** Makes our cascade layer a part of one of the host's, and so weaker than that one. */
  nestIn(hostLayer: string | undefined): void {
    this.#layerName = hostLayer ? `${hostLayer}.${LAYER_NAME}` : LAYER_NAME;
    this.#write();
  }

  join(user: object): void {
    const { root } = this;
    this.#users.add(user);
    // First, so that its layer is declared before those of the host's adopted sheets.
    if (!root.adoptedStyleSheets.includes(this.#sheet))
      root.adoptedStyleSheets = [this.#sheet, ...root.adoptedStyleSheets];
  }

  leave(user: object): void {
    const { root } = this;
    this.#users.delete(user);
    if (this.#users.size > 0) return;
    sheets.delete(root);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
  }

  #write(): void {
    const css = `@layer ${this.#layerName}{${[...this.#rules, this.#hostRule].join('')}}`;
    if (css !== this.#written) this.#sheet.replaceSync(css);
    this.#written = css;
  }
}
