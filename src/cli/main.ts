#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../../package.json' with { type: 'json' };
import { messageOf } from '../core/message.js';
import { addAvatarCommand } from './avatar-command.js';
import { addBackgroundCommand } from './background-command.js';
import { addCardCommand } from './card-command.js';
import { inFlagTerms, tell } from './problem.js';
import { addServeCommand } from './serve-command.js';
import { handleSignals } from './signals.js';

handleSignals();

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, and that is no fault.
  if (error.code === 'EPIPE') return;
  tell(`standard output cannot be written: ${error.message}`);
  process.exitCode = 1;
});

const program = new Command('orbfield')
  .description('Generative backgrounds, social cards and avatars, from a seed.')
  .version(version, '-v, --version', 'print the version')
  .helpOption('-h, --help', 'print this help')
  .helpCommand('help [command]', "Print a command's help.")
  // So that a title may be "--version".
  .enablePositionalOptions()
  .configureOutput({ outputError: (text) => tell(text.replace(/^error: /, '').trimEnd()) });
addCardCommand(program);
addAvatarCommand(program);
addBackgroundCommand(program);
addServeCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  tell(inFlagTerms(messageOf(error)));
  process.exitCode = 1;
}
