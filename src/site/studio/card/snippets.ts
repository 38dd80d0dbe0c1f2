import { frameOf } from '../../../card/frame.js';
import { type CardOptions, cardDeclarations } from '../../../card/options.js';
import { quoteAttribute } from '../../escape.js';
import { commandSnippet, NEEDS_PACKAGE, type Snippet } from '../code-dialog.js';
import { changedValues } from '../link.js';
import { commandLine, objectLiteral } from '../write-code.js';

export function cardSnippets(card: () => CardOptions): Record<string, Snippet> {
  function changed(): [string, unknown][] {
    const { logo, authorImage, ...options } = card();
    const files = { logo: logo && 'logo.png', authorImage: authorImage && 'author.png' };
    return changedValues({ ...options, ...files }, cardDeclarations);
  }

  return {
    command: commandSnippet(() => commandLine('card', [...changed(), ['out', 'card.png']])),
    node: {
      label: 'Node',
      advice: NEEDS_PACKAGE,
      code: () => `import { writeFile } from 'node:fs/promises';
import { renderCard } from 'orbfield/node';

const card = await renderCard(${objectLiteral(changed())});
await writeFile('card.png', card);`,
    },
    tags: {
      label: 'Meta tags',
      advice: 'Put these in your page’s head, with the saved card’s full address.',
      code() {
        const { title, preset = 'landscape', scale = 1 } = card();
        const { width, height } = frameOf({ preset, scale }).pixels;
        return `<meta property="og:image" content="https://example.com/card.png">
<meta property="og:image:width" content="${width}">
<meta property="og:image:height" content="${height}">
<meta property="og:image:alt" content=${quoteAttribute(title)}>
<meta name="twitter:card" content="summary_large_image">`;
      },
    },
  };
}
