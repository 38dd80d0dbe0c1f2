import type { Command } from 'commander';
import { randomSeed } from '../core/random.js';
import { momentDeclarations, type RenderOrbsOptions, renderOrbs } from '../node/render-orbs.js';
import { lookDeclarations } from '../orbs/options.js';
import { addFlags } from './flags.js';
import { addOutputFlags, type OutputFlags, writePicture } from './output.js';
import { tell } from './problem.js';

const EXAMPLES = `
Without --seed, a random one is drawn and reported. --speed and --loop decide which picture is at
--time.

Examples:
  orbfield background --seed acme --background gradient --out bg.png
  orbfield background --seed acme --theme dark --look silk --width 3840 --height 2160 -o bg.jpg`;

async function run({ out, ...options }: RenderOrbsOptions & OutputFlags): Promise<void> {
  const seed = options.seed ?? randomSeed();
  await writePicture({ ...options, out }, (format) => renderOrbs({ ...options, seed, format }));
  if (options.seed === undefined) tell(`for this picture again, add --seed ${seed}`);
}

export function addBackgroundCommand(program: Command): void {
  const command = program.command('background').description('Draw one moment of a background.');
  addOutputFlags(command);
  addFlags(command, { ...lookDeclarations, ...momentDeclarations }, 'Picture');
  command.addHelpText('after', EXAMPLES).action(run);
}
