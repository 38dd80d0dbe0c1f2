// The lines that put the page's background on another site.
import { byId } from './by-id.js';
import { copyOnClick } from './copy-button.js';
import { quoteAttribute } from './escape.js';
import type { PageBackground } from './page-background.js';
import { pageLook } from './page-look.js';
import { optionTexts } from './studio-link.js';
import { textColorOf } from './text-color.js';

const LINE_STARTS = ['colors', 'theme', 'style'];

function attributesOf({ choice, orbs }: PageBackground): [name: string, text: string][] {
  const { look, size, seed, hue, colors, ...others } = pageLook(choice, orbs.palette.theme);
  const palette = colors ? { colors } : { hue };
  const attributes = optionTexts({ look, size, seed, ...palette, ...others });
  if (look !== 'orbs') attributes.push(['avoid', 'h1']);
  attributes.push(['style', `height: 90vh; padding: 1rem; color: ${textColorOf(orbs.palette)}`]);
  return attributes;
}

function attributeNodes([name, text]: [string, string]): (string | Node)[] {
  const value = document.createElement('i');
  value.textContent = quoteAttribute(text);
  return [`${LINE_STARTS.includes(name) ? '\n  ' : ' '}${name}=`, value];
}

export function connectSnippet(page: PageBackground): void {
  const script = new URL('embed/orbfield.js', location.href);
  byId('snippet-source').textContent = quoteAttribute(script.href);
  page.follow(() => {
    byId('snippet-attributes').replaceChildren(...attributesOf(page).flatMap(attributeNodes));
  });
  copyOnClick(byId('copy'), byId('snippet'));
}
