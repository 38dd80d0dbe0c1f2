import type { Command } from 'commander';
import { allOptions } from '../avatar/all-options.js';
import { type AvatarOptions, stylesWith } from '../avatar/options.js';
import { styleOption } from '../avatar/styles/registry.js';
import { wholeOption } from '../core/options.js';
import { randomSeed } from '../core/random.js';
import { type AvatarJob, avatarRenderer, readDefinitionFile } from './avatar-job.js';
import {
  addBatchFlags,
  type BatchFlags,
  type BatchSettings,
  checkBatchFlags,
  refuseWithoutInput,
  splitBatchFlags,
} from './batch/flags.js';
import type { Input } from './batch/input.js';
import { runBatch } from './batch/run.js';
import { addFlags } from './flags.js';
import { addOutputFlags, extensionOf, type OutputFlags, writePicture } from './output.js';
import { tell } from './problem.js';
import { MAX_ROWS } from './table/table.js';

interface AvatarFlags extends AvatarOptions, OutputFlags, BatchFlags {
  definition?: string;
  count?: number;
}

const COLUMNS = { required: 'id', optional: ['name', 'file'], isListAllowed: true };

const countOption = {
  ...wholeOption(1, MAX_ROWS),
  label: 'Count',
  help: 'draws this many random avatars, each named after its id',
};

const EXAMPLES = `
The input has one id on each line; or it is a CSV or JSON table with an "id" column, and optionally
"name" (the person's, for initials) and "file". Other flags apply to every avatar.
A flag of one style implies that style.

Examples:
  orbfield avatar ada@example.com --out ada.png
  orbfield avatar 42 --kind fox --accessory crown --shape circle -o fox.svg
  orbfield avatar --input ids.txt --out-dir avatars/ --style identicon --size 256
  orbfield avatar --input members.csv --column id=Email --out-dir avatars/
  orbfield avatar --count 20 --out-dir avatars/
  orbfield avatar ada --definition style.json --out ada.png`;

function checkCountFlags(
  { outDir, input, ...others }: BatchFlags,
  out?: string,
  id?: string,
): BatchSettings {
  if (id !== undefined) throw new Error('give either an id or --count, not both');
  if (input !== undefined) throw new Error('give either --input or --count, not both');
  if (out !== undefined || !outDir) throw new Error('--count needs an --out-dir, and no --out');
  refuseWithoutInput(others);
  return { outDir };
}

function randomIds(count: number): Input {
  const ids = new Set<string>();
  while (ids.size < count) ids.add(randomSeed());
  return { label: '--count', table: [...ids].map((id) => ({ cells: { id } })) };
}

async function run(id: string | undefined, flags: AvatarFlags): Promise<void> {
  const [batchFlags, { out, definition, count, ...options }] = splitBatchFlags(flags);
  const batch =
    count === undefined
      ? checkBatchFlags(batchFlags, out, id !== undefined && 'an id')
      : checkCountFlags(batchFlags, out, id);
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
      source: count === undefined ? COLUMNS : randomIds(count),
      shared: { ...options, definition: json },
      jobOf: ({ file, ...cells }) => ({
        name: file ?? cells.id + extension,
        text: '',
        options: cells,
      }),
    });
  }
  const given = id ?? options.name ?? options.text;
  const seed = given ?? randomSeed();
  const onWarning: AvatarJob['onWarning'] = ({ message }) => tell(message);
  await writePicture(flags, (format) => render({ ...options, id: seed, format, onWarning }));
  if (given === undefined) tell(`for this avatar again, give the id ${seed}`);
}

export function addAvatarCommand(program: Command): void {
  const command = program
    .command('avatar')
    .description('Draw an avatar, or a folder of them.')
    .argument(
      '[id]',
      'any text; the same id gives the same avatar (default: --name, --text or a random one)',
    );
  addOutputFlags(command);
  addBatchFlags(command, 'a list of ids');
  addFlags(command, { count: countOption }, 'Many at once');
  addFlags(command, { style: styleOption }, 'Look');
  command
    .optionsGroup('Look:')
    .option('--definition <file>', 'a DiceBear style as JSON; needs @dicebear/core 11');
  for (const [name, option] of Object.entries(allOptions)) {
    const owners = stylesWith(name).join(' or ');
    addFlags(command, { [name]: option }, owners ? `With --style ${owners}` : 'Look');
  }
  command.addHelpText('after', EXAMPLES).action(run);
}
