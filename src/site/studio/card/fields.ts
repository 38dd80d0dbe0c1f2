// Text fields that lie on the card, exactly over its title and subtitle.
import { FIXED_WEIGHTS, type Subset } from '../../../card/fonts/coverage.js';
import type { Box } from '../../../card/frame.js';
import type { TextBlock } from '../../../card/layout.js';
import { cardDeclarations } from '../../../card/options.js';
import type { CardPlan } from '../../../card/plan.js';
import { el } from '../dom.js';
import type { CardStore } from './settings.js';
import { textArea } from './text-area.js';

export const PLACEHOLDERS = { title: 'Your title', subtitle: 'A subtitle' };

export type FieldRole = keyof typeof PLACEHOLDERS;

export const FIELD_ROLES: FieldRole[] = ['title', 'subtitle'];

export interface Fields {
  element: HTMLElement;
  focused(): FieldRole | undefined;
  /** @param lit The fields that show their own text, in place of the card's. */
  place(plan: CardPlan, lit: FieldRole[]): void;
}

const FAMILY_PREFIX = 'card-';

const declared = new Set<Subset>();

/** A field takes the card's own font files, so that its lines break where the card's do. */
function declareFonts(subsets: Subset[]): void {
  for (const subset of subsets.filter((one) => !declared.has(one))) {
    declared.add(subset);
    subset.urls.forEach((url, index) => {
      const weight = subset.urls.length > 1 ? `${FIXED_WEIGHTS[index]}` : '100 900';
      document.fonts.add(new FontFace(FAMILY_PREFIX + subset.name, `url("${url}")`, { weight }));
    });
  }
}

const px = (length: number): string => `${length}px`;

const cssBox = ({ x, y, width, height }: Box): Record<string, string> => ({
  left: px(x),
  top: px(y),
  width: px(width),
  height: px(height),
});

/** The field is as wide as its text may wrap; the ring after it shows what the text takes up. */
function lieOver(
  area: HTMLElement,
  { text, column, box, style, align }: TextBlock,
  color: string,
): void {
  const ring = area.nextElementSibling as HTMLElement;
  Object.assign(ring.style, cssBox(box), { color });
  Object.assign(area.style, cssBox(column), {
    fontFamily: [...style.fonts.map((name) => FAMILY_PREFIX + name), 'sans-serif'].join(),
    fontWeight: style.weight,
    fontSize: px(style.size),
    lineHeight: px(style.lineHeight),
    letterSpacing: px(style.letterSpacing),
    wordSpacing: px(style.wordSpacing),
    wordBreak: style.keepsWords ? 'keep-all' : 'normal',
    textAlign: align,
  });
  area.style.setProperty('--ink', color);
  // It scrolled to its caret before it had grown for a new line.
  if (!text.endsWith('…')) area.scrollTop = 0;
}

/** Where a subtitle would go: a line under the title, to click on. */
function ghostUnder(title: TextBlock): TextBlock {
  const line = { size: 24, lineHeight: 36, weight: 400, letterSpacing: 0, wordSpacing: 0 };
  const column = { ...title.column, y: title.box.y + title.box.height, height: line.lineHeight };
  return {
    ...title,
    column,
    box: { ...title.box, y: column.y, height: column.height },
    style: { ...title.style, ...line },
  };
}

export function cardFields(store: CardStore, onFocusChange: () => void): Fields {
  const areas = { title: textArea(store, 'title'), subtitle: textArea(store, 'subtitle') };
  for (const role of FIELD_ROLES) {
    const area = areas[role];
    area.setAttribute('aria-label', `${cardDeclarations[role].label}, on the card`);
    area.placeholder = PLACEHOLDERS[role];
    area.spellcheck = false;
    area.addEventListener('focus', onFocusChange);
    area.addEventListener('blur', onFocusChange);
    area.addEventListener('keydown', ({ key, isComposing }) => {
      if (key === 'Escape' && !isComposing) area.blur();
    });
  }
  const element = el(
    'div',
    { class: 'card-fields', hidden: true },
    ...FIELD_ROLES.flatMap((role) => [areas[role], el('div', { class: 'ring' })]),
  );

  return {
    element,
    focused: () => FIELD_ROLES.find((role) => areas[role] === document.activeElement),
    place({ blocks, art, subsets }, lit) {
      declareFonts(subsets);
      const blockOf = (wanted: FieldRole): TextBlock | undefined =>
        blocks.find(({ role }) => role === wanted);
      const title = blockOf('title') as TextBlock;
      lieOver(areas.title, title, art.ink);
      lieOver(areas.subtitle, blockOf('subtitle') ?? ghostUnder(title), art.softInk);
      for (const role of FIELD_ROLES) areas[role].classList.toggle('lit', lit.includes(role));
      element.hidden = false;
    },
  };
}
