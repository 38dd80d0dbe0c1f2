import type { Plugin } from 'vite';
import { ColorPalette } from '../../src/core/palette.js';
import { toMarkup } from '../../src/core/svg.js';
import { svgTree } from '../../src/orbs/drawing/svg.js';
import { withLists } from './landing-markup.js';

/** The picture for visitors without JavaScript. */
export const PLAIN_LOOK = { seed: 'orbfield', hue: 262 };

function rootRule(theme: 'light' | 'dark'): string {
  const properties = Object.entries(new ColorPalette({ ...PLAIN_LOOK, theme }).customProperties());
  return `:root { ${properties.map(([name, value]) => `${name}: ${value};`).join(' ')} }`;
}

function plainFiles(): Record<string, string> {
  return {
    'no-script/wide.svg': toMarkup(svgTree(PLAIN_LOOK)),
    'no-script/tall.svg': toMarkup(svgTree({ ...PLAIN_LOOK, width: 600, height: 1200 })),
    'no-script/page.css': `${rootRule('light')}
@media (prefers-color-scheme: dark) { ${rootRule('dark')} }
:root body::before { background: url(wide.svg) right bottom / cover, var(--bg-gradient); }
@media (orientation: portrait) {
  :root body::before { background-image: url(tall.svg), var(--bg-gradient); }
}
:root .needs-script { display: none; }
:root .hero .glass { padding-bottom: var(--padding); }
:root .piece .picture { inset: 0; }
:root .words {
  --headline: 1.375rem;
  padding: 1rem 1.25rem;
  border-radius: 1rem;
  background: color-mix(in srgb, var(--ground) 85%, transparent);
}
`,
  };
}

function finishPage(html: string): string {
  const plainStyles = '<noscript><link rel="stylesheet" href="./no-script/page.css"></noscript>';
  return (
    withLists(html)
      .replace('%PLAIN_SEED%', PLAIN_LOOK.seed)
      .replace('%PLAIN_HUE%', `${PLAIN_LOOK.hue}`)
      // Vite rewrites the script tag and drops attributes that it does not know.
      .replace('<script type="module"', '$& blocking="render"')
      .replace('</head>', `${plainStyles}$&`)
  );
}

/** Fills in the page's lists, gives it its look without JavaScript, and holds the first paint for the palette. */
export function landingPage(): Plugin {
  return {
    name: 'orbfield:landing-page',
    transformIndexHtml: {
      order: 'post',
      handler: (html, { path }) => (path === '/index.html' ? finishPage(html) : html),
    },
    configureServer(server) {
      // So that the snippets work against the development server too.
      server.middlewares.use((request, _, next) => {
        if (request.url === '/embed/orbfield.js') request.url = '/src/embed/script.ts';
        if (request.url === '/embed/avatar.js') request.url = '/src/embed/avatar/script.ts';
        next();
      });
    },
    generateBundle() {
      for (const [fileName, source] of Object.entries(plainFiles())) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
