import type { Command } from 'commander';
import { cardDeclarations, MAX_BYTES } from '../card/options.js';
import type { CardWarning } from '../card/warnings.js';
import { nodeHost } from '../node/host.js';
import { type RenderCardOptions, renderCard } from '../node/render-card.js';
import { addBatchFlags, type BatchFlags, checkBatchFlags, splitBatchFlags } from './batch/flags.js';
import { runBatch } from './batch/run.js';
import { cardRows } from './card-rows.js';
import { addFlags, repeated } from './flags.js';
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
A table has a "title" column, and optionally "subtitle", "seed" and "name" (the file's); for a
poster, also "label", "author" and "date". Other flags apply to every card. A second run redraws
only what changed.

Examples:
  orbfield card --style poster --title "Hello, world" --site example.com --out card.png
  orbfield card --style poster --input content/blog/ --out-dir public/cards/ --color-seed acme
  orbfield card --style poster --input products.csv --column title=Name --out-dir cards/
  orbfield card --title "Hello" --style shapes --format svg --out - > card.svg`;

async function run(flags: CardFlags): Promise<void> {
  const [batchFlags, { out, logo, authorImage, font = [], ...options }] = splitBatchFlags(flags);
  const batch = checkBatchFlags(batchFlags, out, options.title !== undefined && '--title');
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
    const onWarning = ({ code, message }: CardWarning): void => {
      if (code === 'picture') tell(message);
    };
    await renderCard({ ...shared, title: 'Trial', format: 'svg', onWarning });
    return runBatch({ ...batch, ...cardRows(shared), kind: 'card', shared });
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
    .option('--font <file>', `${fonts.help}; may be repeated`, repeated);
  command.optionsGroup('Poster:').option('--author-image <file>', authorImage.help);
  addOutputFlags(command);
  addBatchFlags(command, 'a folder of Markdown, a WordPress or Ghost export, a CSV or JSON table');
  command.addHelpText('after', EXAMPLES).action(run);
}
