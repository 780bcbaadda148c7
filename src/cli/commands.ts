/** The commands and their options, as commander sees them. */
import { Command, Help, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DEFAULT_MEMORY_LIMIT_MB, DEFAULT_TIME_LIMIT_SECONDS } from '../library/limits';
import type { SettingOptions } from '../library/steering';
import { PROOF_FORMATS, type ProofFormat } from '../library/task';
import { MODEL_FORMATS, type ModelFormat } from '../proof/model-formats';
import { KEYS, SETTINGS } from '../settings/table';
import { KINDS } from '../strategy/schedule/kinds';
import { INPUT_FORMATS, type InputFormat } from '../tptp/formats';
import { OUTPUT_FORMATS, type OutputFormat } from './output/layout';

/** With its indentation, the help for a setting fits into 80 columns. */
const SETTING_HELP_WIDTH = 72;

export interface CommonFlags {
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly includeDir?: string[];
  readonly inputFormat?: InputFormat;
}

export interface ProveFlags extends CommonFlags, SettingOptions {
  readonly strategy?: string;
  readonly schedule?: string;
  readonly network?: string;
  readonly workLimit?: number;
  readonly cores?: number;
  readonly proof: boolean;
  readonly proofFormat: ProofFormat;
  readonly modelFormat?: ModelFormat;
  readonly eachGoal?: true;
  readonly answers?: number;
  readonly hints?: string;
  readonly saveLemmas?: string;
  readonly outputFormat: OutputFormat;
  readonly trace?: true;
  readonly audit?: true;
  readonly stats?: true;
  readonly json?: true;
}

export function proveCommand(): Command {
  const command = problemCommand('parc', 'Prove or refute a first-order problem in TPTP or SMT-LIB syntax.')
    .option(
      '--crc',
      'redundancy constraints: skip an inference whose instances are known to be redundant (on unless turned off)',
    )
    .option('--croc', '--crc, with ordering constraints such as X > Y (on unless turned off)')
    .option('--crs', '--croc, with simplification of clauses by case analysis (on unless turned off)')
    .option('--no-crc', 'turn off all three levels')
    .option('--no-croc', 'turn off croc and crs')
    .option('--no-crs', 'turn off crs')
    .option('--schedule <NAME|FILE>', `${KINDS.join(', ')}, or a file of parc tune (default: by the problem)`)
    .addOption(new Option('--strategy <SPEC>', 'one strategy: "default", or key=value,key=value').conflicts('schedule'))
    .option('--network <FILE>', 'the learned clause evaluation, from parc tune --train (default: the built-in one)')
    .option('--precedence <CHAIN>', 'put these symbols on top in the term ordering, as in "inv>mult>e"')
    .option('--weight <WEIGHTS>', 'the weights of these symbols in the term ordering, as in "mult=2,e=1"')
    .addOption(new Option('--model-sizes <A..B>', 'seek only finite models, of these sizes').conflicts('schedule'))
    .option('--each-goal', 'decide each conjecture alone; those that are proved are lemmas for later ones')
    .addOption(
      new Option('--answers <N|all>', 'how many answers to a question to seek')
        .argParser(answerCount)
        .conflicts('eachGoal'),
    )
    .option('--hints <FILE>', 'prefer clauses that subsume those of FILE: clauses, lemmas or an earlier proof')
    .option('--save-lemmas <FILE>', 'however the run ends, write the best clauses that follow from the axioms')
    .option('--work-limit <N>', 'stop after N units of work, the same on any machine', wholeNumber)
    .option('--cores <N>', "strategies side by side (default: the machine's cores)", positiveNumber)
    .option('--no-proof', 'print no proof, saturation or model')
    .addOption(
      new Option('--proof-format <FORMAT>', 'for checkers, people or Graphviz').choices(PROOF_FORMATS).default('tstp'),
    )
    .addOption(
      new Option(
        '--model-format <FORMAT>',
        "with the fi_ roles, or in TPTP's current form (default: fi; tables if proofs are text)",
      ).choices(MODEL_FORMATS),
    )
    .addOption(
      new Option('--output-format <FORMAT>', 'an SZS status with its evidence, or only sat, unsat or unknown')
        .choices(OUTPUT_FORMATS)
        .default('tptp'),
    )
    .option('--trace', 'print each given or deferred clause, recorded disjunct and skipped inference; runs on one core')
    .option('--audit', 'verify each redundancy formula and each skipped inference')
    .option('--stats', 'print statistics')
    .option('--json', 'print one JSON object instead of TPTP');
  return withCommonOptions(command).version(version, '--version', 'print the version').addHelpText('after', moreHelp);
}

export function checkCommand(): Command {
  const command = problemCommand('parc check', 'Verify a proof or a model that parc printed.');
  return withCommonOptions(command.argument('<output>', "parc's output, or - for standard input"));
}

export function clausifyCommand(): Command {
  return withCommonOptions(problemCommand('parc clausify', "Print a problem's clauses as TPTP."));
}

function problemCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .argument('<problem>', 'a TPTP or SMT-LIB file, or - for standard input')
    .helpOption('-h, --help', 'print this help');
}

function withCommonOptions(command: Command): Command {
  return command
    .option(
      '-t, --time-limit <SECONDS>',
      'wall time from process start; 0 means none',
      decimalNumber,
      DEFAULT_TIME_LIMIT_SECONDS,
    )
    .option(
      '-m, --memory-limit <MB>',
      'memory of the whole process; 0 means none',
      wholeNumber,
      DEFAULT_MEMORY_LIMIT_MB,
    )
    .option('--include-dir <DIR>', 'look for included files here too; may be repeated', append)
    .addOption(inputFormatOption());
}

export function inputFormatOption(): Option {
  const help = "the problem's language, if its extension or content should not decide";
  return new Option('--input-format <FORMAT>', help).choices(INPUT_FORMATS);
}

function moreHelp(): string {
  const settings = Object.entries(SETTINGS).map(([key, { syntax, default: preset, help, group }], i) => {
    const heading = i > 0 && SETTINGS[KEYS[i - 1]].group === group ? '' : `\n  ${group}\n`;
    const text = new Help().boxWrap(help, SETTING_HELP_WIDTH).replace(/^/gm, '        ');
    return `${heading}    ${key}=${syntax} (default: ${preset === '' ? 'none' : preset})\n${text}`;
  });
  return `
All three levels are on unless a --no- flag or the strategy's level turns them
off. The flags override every strategy, and the answer names the levels in force.

Settings of a SPEC:
${settings.join('\n')}

Other commands, each with its own --help:
  parc check <problem> <output>  verify a printed proof or model
  parc clausify <problem>        print the clauses as TPTP
  parc playground                serve a page that proves in the browser
  parc batch <path...>           run a prover on many problems
  parc regress <baseline>        compare statuses and work with a baseline
  parc report <run...>           compare runs
  parc tune <path...>            discover strategies and build a schedule`;
}

export function decimalNumber(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e\d+)?$/i.test(text)) throw new InvalidArgumentError('Give a number, 0 or more.');
  return Number(text);
}

export function wholeNumber(text: string): number {
  const value = decimalNumber(text);
  if (!Number.isInteger(value)) throw new InvalidArgumentError('Give a whole number.');
  return value;
}

export function positiveNumber(text: string): number {
  const value = wholeNumber(text);
  if (value === 0) throw new InvalidArgumentError('Give 1 or more.');
  return value;
}

function answerCount(text: string): number {
  if (text === 'all') return Infinity;
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up, or all.');
  return Number(text);
}

export function append(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
