import type { Command } from 'commander';
import { randomSeed } from '../core/random.js';
import { type RenderOrbsOptions, renderOrbs, renderOrbsDeclarations } from '../node/render-orbs.js';
import { addFlags, PALETTE_HELP } from './flags.js';
import { addOutputFlags, type OutputFlags, writePicture } from './output.js';
import { tell } from './problem.js';

const EXAMPLES = `
Examples:
  orbfield background --seed acme --background gradient --out bg.png
  orbfield background --seed acme --theme dark --layout fill --width 3840 --height 2160 -o bg.jpg`;

async function run({ out, ...options }: RenderOrbsOptions & OutputFlags): Promise<void> {
  const seed = options.seed ?? randomSeed();
  await writePicture({ ...options, out }, (format) => renderOrbs({ ...options, seed, format }));
  if (options.seed === undefined) tell(`for this picture again, add --seed ${seed}`);
}

export function addBackgroundCommand(program: Command): void {
  const command = program.command('background').description('Draw one moment of a background.');
  addOutputFlags(command);
  addFlags(command, 'Picture:', renderOrbsDeclarations, {
    seed: 'any text; the same seed gives the same picture (default: a random one)',
    width: 'in pixels',
    height: 'in pixels',
    time: 'the moment, in seconds',
    background: 'none (transparent), gradient or a CSS colour',
    ...PALETTE_HELP,
  });
  addFlags(command, 'Orbs:', renderOrbsDeclarations, {
    layout: 'where they gather',
    count: 'how many',
    size: 'times the usual',
    blur: 'times the usual',
    opacity: 'of each orb',
    grain: 'film grain',
    speed: 'times the usual; it decides where they are at --time',
    loop: 'the seconds after which their motion repeats',
  });
  command.addHelpText('after', EXAMPLES).action(run);
}
