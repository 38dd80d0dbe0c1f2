import type { Theme } from 'orbfield';
import { escapeMarkup } from '../../../core/markup.js';
import { kebabCase } from '../../../core/option-text.js';
import { quoteAttribute, quoteScript } from '../../escape.js';
import { textColorOf } from '../../text-color.js';
import { NEEDS_PACKAGE, type Snippet } from '../code-dialog.js';
import { paletteOf } from '../palette-controls.js';
import { jsxProps, scriptValue } from '../write-code.js';
import {
  type BackgroundState,
  type BackgroundStore,
  CLEAR_CLASS,
  changedOptions,
  PAGE_COLORS,
  textOf,
} from './settings.js';

/** Enough to look like the preview when pasted: a full-height box with its text on the left. */
function boxStyle(state: BackgroundState): [string, string][] {
  const style: [string, string][] = [
    ['minHeight', '100vh'],
    ['display', 'grid'],
    ['placeContent', 'center start'],
    ['padding', '0 8%'],
  ];
  const inkIn = (theme: Theme): string => textColorOf(paletteOf({ ...state, theme }));
  const isAuto = state.theme === 'auto';
  if (isAuto) style.push(['colorScheme', 'light dark']);
  style.push([
    'color',
    isAuto ? `light-dark(${inkIn('light')}, ${inkIn('dark')})` : inkIn(state.theme ?? 'light'),
  ]);
  // Light text needs the dark page that the preview shows through a transparent backdrop.
  if ((state.background ?? 'none') === 'none' && (isAuto || state.theme === 'dark')) {
    style.push([
      'background',
      isAuto ? `light-dark(transparent, ${PAGE_COLORS.dark})` : PAGE_COLORS.dark,
    ]);
  }
  return style;
}

function styleAttribute(state: BackgroundState): string {
  const declarations = boxStyle(state).map(([name, value]) => `${kebabCase(name)}: ${value}`);
  return `style="${declarations.join('; ')}"`;
}

/** Text that stays text in JSX too, where braces would start code. */
function asContent(text: string): string {
  return escapeMarkup(text).replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);
}

/** The headline, and the tagline if it is the user's own. */
function content(state: BackgroundState, classAttribute = 'class'): string[] {
  const marking = state.avoid === 'text' ? ` ${classAttribute}="${CLEAR_CLASS}"` : '';
  return Object.entries({ h1: textOf(state, 'headline'), p: state.tagline ?? '' })
    .filter(([, text]) => text !== '')
    .map(([tag, text]) => `<${tag}${marking}>${asContent(text)}</${tag}>`);
}

function html(state: BackgroundState, scriptUrl: string): string {
  const attributes = changedOptions(state).map(
    ([name, value]) => `${kebabCase(name)}=${quoteAttribute([value].flat().join(', '))}`,
  );
  return `<script type="module" src=${quoteAttribute(scriptUrl)}></script>

<orb-field
  ${[...attributes, styleAttribute(state)].join('\n  ')}
>
  ${content(state).join('\n  ')}
</orb-field>`;
}

function javascript(state: BackgroundState, scriptUrl: string): string {
  const options = changedOptions(state).map(([name, value]) => `${name}: ${scriptValue(value)},`);
  return `<div id="hero" ${styleAttribute(state)}>
  ${content(state).join('\n  ')}
</div>

<script type="module">
  import { createOrbs } from ${quoteScript(scriptUrl)};

  createOrbs('#hero', {
    ${options.join('\n    ')}
  });
</script>`;
}

function react(state: BackgroundState): string {
  const props = jsxProps(changedOptions(state));
  const style = boxStyle(state).map(([name, value]) => `${name}: '${value}'`);
  return `import { OrbField } from 'orbfield/react';

export default function Hero() {
  return (
    <OrbField
      ${props.join('\n      ')}
      style={{ ${style.join(', ')} }}
    >
      ${content(state, 'className').join('\n      ')}
    </OrbField>
  );
}`;
}

function css(state: BackgroundState): string {
  const propertiesIn = (theme: BackgroundState['theme']): [string, string][] =>
    Object.entries(paletteOf({ ...state, theme }).customProperties());
  const rule = (properties: [string, string][]): string =>
    `:root {\n${properties.map(([name, value]) => `  ${name}: ${value};\n`).join('')}}`;
  if (state.theme !== 'auto') return rule(propertiesIn(state.theme));

  const light = new Map(propertiesIn('light'));
  const dark = propertiesIn('dark').filter(([name, value]) => light.get(name) !== value);
  return `${rule([...light])}\n\n@media (prefers-color-scheme: dark) {\n${rule(dark).replace(/^/gm, '  ')}\n}`;
}

export function backgroundSnippets(store: BackgroundStore): Record<string, Snippet> {
  const scriptUrl = new URL('../embed/orbfield.js', location.href).href;
  return {
    html: {
      label: 'HTML',
      advice:
        'Paste this into any page, and put your own content inside. The text takes your page’s fonts and sizes.',
      code: () => html(store.state, scriptUrl),
    },
    javascript: {
      label: 'JavaScript',
      advice: 'Works on any element. With a bundler, import from “orbfield” instead.',
      code: () => javascript(store.state, scriptUrl),
    },
    react: { label: 'React', advice: NEEDS_PACKAGE, code: () => react(store.state) },
    css: {
      label: 'Palette CSS',
      advice: 'The palette alone, for the rest of your page.',
      code: () => css(store.state),
    },
  };
}
