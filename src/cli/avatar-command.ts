import type { Command } from 'commander';
import { allOptions } from '../avatar/all-options.js';
import { type AvatarOptions, styleOption } from '../avatar/full.js';
import type { Declaration } from '../core/options.js';
import { randomSeed } from '../core/random.js';
import { type AvatarJob, avatarRenderer, readDefinitionFile } from './avatar-job.js';
import { addBatchFlags, type BatchFlags, checkBatchFlags, runBatch } from './batch/run.js';
import { addFlags, PALETTE_HELP } from './flags.js';
import { addOutputFlags, extensionOf, type OutputFlags, writePicture } from './output.js';
import { tell } from './problem.js';

interface AvatarFlags extends AvatarOptions, OutputFlags, BatchFlags {
  definition?: string;
}

const EXAMPLES = `
The input has one id on each line; or it is a CSV or JSON table with an "id" column, and optionally
"name" (the person's, for initials) and "file". Other flags apply to every avatar.

Examples:
  orbfield avatar ada@example.com --out ada.png
  orbfield avatar 42 --style creature --kind fox --accessory crown --shape circle -o fox.svg
  orbfield avatar --input ids.txt --out-dir avatars/ --style identicon --size 256
  orbfield avatar ada --definition style.json --out ada.png`;

async function run(id: string | undefined, flags: AvatarFlags): Promise<void> {
  const { out, input, outDir, encoding, definition, ...options } = flags;
  const batch = checkBatchFlags(flags, id !== undefined && 'an id');
  if (definition !== undefined && options.style) {
    throw new Error('give either --style or --definition, not both');
  }
  const json = definition === undefined ? undefined : await readDefinitionFile(definition);
  const render = await avatarRenderer(json);

  if (batch) {
    // A wrong option is then reported once, and not for every row.
    await render({ ...options, id: 'trial', format: 'svg' });
    const extension = extensionOf(options.format ?? 'png');
    return runBatch({
      ...batch,
      kind: 'avatar',
      columns: { required: 'id', optional: ['name', 'file'], isListAllowed: true },
      shared: { ...options, definition: json },
      jobOf: ({ file, ...cells }) => ({
        name: file ?? cells.id + extension,
        text: '',
        options: cells,
      }),
    });
  }
  const seed = id ?? options.name ?? randomSeed();
  const onWarning: AvatarJob['onWarning'] = ({ message }) => tell(message);
  await writePicture(flags, (format) => render({ ...options, id: seed, format, onWarning }));
  if (id === undefined && options.name === undefined)
    tell(`for this avatar again, give the id ${seed}`);
}

export function addAvatarCommand(program: Command): void {
  const command = program
    .command('avatar')
    .description('Draw an avatar, or a folder of them.')
    .argument('[id]', 'any text; the same id gives the same avatar (default: a random one)');
  addOutputFlags(command);
  addBatchFlags(command, 'a list of ids');
  const common: Record<string, Declaration> = { ...allOptions, style: styleOption };
  addFlags(command, 'Look:', common, {
    style: 'the kind of picture',
    size: 'in pixels',
    shape: 'its outline',
    background:
      'themed, transparent, a CSS colour, ring, polka-dot, striped, checkerboard, grid, sunrise, ocean or starry',
    hue: PALETTE_HELP.hue,
    colors: PALETTE_HELP.colors,
    namespace: 'gives every id another avatar',
    title: "an SVG's accessible name",
    animated: 'an idle motion, in an SVG',
  });
  command.option('--definition <file>', 'a DiceBear style as JSON; needs @dicebear/core 11');
  addFlags(command, 'With --style shapes or pixels:', allOptions, {
    complexity: 'more shapes than 3, or a finer grid than 5',
    shapeTypes: 'for shapes: some of square, circle, line',
    cell: 'for pixels: square or circle',
  });
  addFlags(command, 'With --style identicon:', allOptions, {
    columns: 'of the grid',
    rows: 'of the grid',
    blocks: 'weights, such as "rectangle:4, rotated:1, triangle:3, pie:4"',
    multicolor: 'a colour for each block',
    padding: 'percent, for all sides or for each as in CSS',
    inverted: 'swaps the colours',
    width: 'in pixels, in place of --size',
    height: 'in pixels, in place of --size',
  });
  addFlags(command, 'With --style initials:', allOptions, {
    name: 'whose initials (default: the id)',
    text: 'up to 3 characters, in place of initials',
    letters: 'the most initials to take',
  });
  addFlags(command, 'With --style creature:', allOptions, {
    kind: 'by the id unless given',
    expression: 'its face',
    accessory: 'what it wears',
    accent: 'the colour of that',
  });
  command.addHelpText('after', EXAMPLES).action(run);
}
