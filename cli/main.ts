import { Command, CommanderError } from 'commander';
import { toolVersion } from '../harness/package-root';
import { causeOf, isUserError } from '../harness/user-error';
import { plainText } from '../reports/plain-text';
import { tuneEngine } from './engine-tuning';
import { guardProcess } from './process-guards';

type AddCommand = (program: Command) => void;

/* eslint-disable @typescript-eslint/no-require-imports -- a start loads only the command that it names */
const COMMANDS: Readonly<Record<string, () => AddCommand>> = {
  run: () => (require('./run') as typeof import('./run')).addRunCommand,
  init: () => (require('./init') as typeof import('./init')).addInitCommand,
  probe: () => (require('./probe') as typeof import('./probe')).addProbeCommand,
  analyze: () => (require('./analyze') as typeof import('./analyze')).addAnalyzeCommand,
  check: () => (require('./check') as typeof import('./check')).addCheckCommand,
  list: () => (require('./list') as typeof import('./list')).addListCommand,
  coverage: () => (require('./coverage') as typeof import('./coverage')).addCoverageCommand,
  compare: () => (require('./compare') as typeof import('./compare')).addCompareCommand,
  merge: () => (require('./merge') as typeof import('./merge')).addMergeCommand,
  decode: () => (require('./decode') as typeof import('./decode')).addDecodeCommand,
  encode: () => (require('./encode') as typeof import('./encode')).addEncodeCommand,
  serve: () => (require('./serve') as typeof import('./serve')).addServeCommand,
  selftest: () => (require('./selftest') as typeof import('./selftest')).addSelftestCommand,
};
/* eslint-enable @typescript-eslint/no-require-imports */

export const isCommand = (word: string): boolean => Object.hasOwn(COMMANDS, word);

function createProgram(firstWord: string): Command {
  const program = new Command('l3check')
    .description('Conformance runner for 3GPP TS 24.008 mobility management')
    .version(toolVersion())
    .hook('preAction', tuneEngine)
    .exitOverride();
  for (const name of isCommand(firstWord) ? [firstWord] : Object.keys(COMMANDS)) COMMANDS[name]()(program);
  return program;
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (isUserError(error)) {
    console.error(plainText(error.message));
    return 2;
  }
  if (process.env.L3CHECK_DEBUG) console.error(error);
  else console.error(`internal error: ${causeOf(error)} (set L3CHECK_DEBUG=1 to see where)`);
  return 3;
}

export async function main(args: readonly string[]): Promise<never> {
  const exit = guardProcess();
  try {
    await createProgram(args[0]).parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
  return exit();
}
