import type { RoleStyle } from '../text/style.js';

const TITLE: RoleStyle = {
  weight: 600,
  sizes: [120, 112, 104, 96, 90, 84, 78, 72, 66, 60, 56, 52, 48, 44],
  leading: 1.1,
  tracking: -0.035,
  keepsPhrases: true,
};

/** A title of more characters is a small paragraph, and is spaced more like one. */
const LONG_LENGTH = 90;
const LONG_TITLE: RoleStyle = { ...TITLE, leading: 1.16, tracking: -0.025 };

export function titleType(title: string): RoleStyle {
  return title.length > LONG_LENGTH ? LONG_TITLE : TITLE;
}

/** A feed may show a card at a quarter of its size, so nothing is smaller than 26. */
export const TYPE = {
  subtitle: { weight: 400, sizes: [34, 32, 30, 28], leading: 1.3, tracking: -0.01 },
  site: { weight: 600, sizes: [34, 30, 26], leading: 1.3, tracking: -0.015 },
  label: { weight: 600, sizes: [26], leading: 1.3, tracking: 0 },
  author: { weight: 600, sizes: [30, 26], leading: 1.3, tracking: -0.01 },
  date: { weight: 400, sizes: [30, 26], leading: 1.3, tracking: -0.01 },
} satisfies Record<string, RoleStyle>;
