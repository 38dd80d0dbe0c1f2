import type { Command } from 'commander';
import { cardDeclarations, MAX_BYTES } from '../card/options.js';
import { nodeHost } from '../node/host.js';
import { type RenderCardOptions, renderCard } from '../node/render-card.js';
import { addBatchFlags, type BatchFlags, checkBatchFlags, runBatch } from './batch/run.js';
import { addFlags } from './flags.js';
import { addOutputFlags, type OutputFlags, writePicture } from './output.js';
import { tell } from './problem.js';

interface CardFlags
  extends Partial<Omit<RenderCardOptions, 'logo' | 'authorImage' | 'fonts' | 'onWarning'>>,
    OutputFlags,
    BatchFlags {
  logo?: string;
  authorImage?: string;
  font?: string[];
}

const EXAMPLES = `
The input is a CSV or JSON table with a "title" column, and optionally "subtitle", "seed" and
"name" (the file's). Other flags apply to every card.

Examples:
  orbfield card --title "Hello, world" --subtitle "A first post" --out card.png
  orbfield card --title "Hello" --style shapes --format svg --out - > card.svg
  orbfield card --input posts.csv --out-dir cards/ --site example.com --color-seed acme`;

async function run(flags: CardFlags): Promise<void> {
  const { out, input, outDir, encoding, logo, authorImage, font = [], ...options } = flags;
  const batch = checkBatchFlags(flags, options.title !== undefined && '--title');
  const shared = {
    ...options,
    logo: logo === undefined ? undefined : await nodeHost.readFile(logo, '--logo', MAX_BYTES.logo),
    authorImage:
      authorImage === undefined
        ? undefined
        : await nodeHost.readFile(authorImage, '--author-image', MAX_BYTES.logo),
    fonts: await Promise.all(font.map((path) => nodeHost.readFile(path, '--font', MAX_BYTES.font))),
  };

  if (batch) {
    // A bad logo, font or size is then reported once, and not for every row.
    await renderCard({ ...shared, title: 'Trial', format: 'svg', onWarning: () => {} });
    const columns = { required: 'title', optional: ['subtitle', 'seed', 'name'] };
    return runBatch({
      ...batch,
      kind: 'card',
      columns,
      shared,
      jobOf: ({ name, ...cells }) => ({ name, text: cells.title ?? '', options: cells }),
    });
  }
  const { title } = options;
  if (title === undefined) throw new Error('give a --title, or an --input file of many');
  await writePicture(flags, (format) =>
    renderCard({ ...shared, title, format, onWarning: ({ message }) => tell(message) }),
  );
}

export function addCardCommand(program: Command): void {
  const command = program.command('card').description('Draw a social card, or a folder of them.');
  // Files are read before the options are checked, and no flag can be a function.
  const { logo, authorImage, fonts, onWarning, ...written } = cardDeclarations;
  addFlags(command, written, 'Look');
  command
    .optionsGroup('Text:')
    .option('--logo <file>', logo.help)
    .option('--font <file>', `${fonts.help}; may be repeated`, (path, earlier: string[] = []) => [
      ...earlier,
      path,
    ])
    .optionsGroup('Poster:')
    .option('--author-image <file>', authorImage.help);
  addOutputFlags(command);
  addBatchFlags(command, 'a CSV or JSON file');
  command.addHelpText('after', EXAMPLES).action(run);
}
