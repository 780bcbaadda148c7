/** `parc report`. It has a bundle of its own, which proving never loads. */
import { Command, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plural } from '../../experiment/lists';
import { compareRuns, type RunComparison } from '../../experiment/report/comparison';
import { loadRuns, savePage } from '../../experiment/report/files';
import { csvTable } from '../../experiment/report/formats/csv';
import { htmlPage } from '../../experiment/report/formats/html';
import { markdownSection } from '../../experiment/report/formats/markdown';
import { textTable } from '../../experiment/report/formats/text';
import type { Table } from '../../experiment/report/table';
import { type Overview, overview, TABLES } from '../../experiment/report/tables/catalogue';
import { hasColour } from '../terminal';
import { inRed, runCommand } from './run-command';

const FORMATS = ['text', 'markdown', 'csv'] as const;

interface ReportOptions {
  readonly format: (typeof FORMATS)[number];
  readonly table?: keyof typeof TABLES;
  readonly html?: string;
}

export function run(args: readonly string[]): Promise<never> {
  const command = new Command('parc report')
    .description('Compare runs of parc batch. Gains and losses are against the first.')
    .argument('<run...>', 'files that parc batch wrote')
    .addOption(new Option('--format <FORMAT>', 'of standard output').choices(FORMATS).default('text'))
    .addOption(
      new Option('--table <NAME>', 'print just this table, in full; for CSV the default is results').choices(
        Object.keys(TABLES),
      ),
    )
    .option('--html <FILE>', 'also write a page with plots and a sortable table');
  return runCommand(command, args, async () => {
    const comparison = compareRuns(loadRuns(command.args));
    const output = report(comparison, command.opts<ReportOptions>());
    // Warn after the output and on standard error, so that it is seen whichever table is printed and wherever to.
    process.on('exit', () => warnOfWrongAnswers(comparison));
    return { output, exitCode: 0 };
  });
}

/** Writes the page, if one is wanted, and returns the text for standard output. */
function report(comparison: RunComparison, { format, table, html }: ReportOptions): string {
  let computed: Overview | undefined;
  const brief = (): Overview => (computed ??= overview(comparison));
  if (html !== undefined) {
    savePage(html, htmlPage(comparison, brief(), { script: asset('page.js'), style: asset('page.css') }));
  }
  if (format === 'csv') return csvTable(TABLES[table ?? 'results'](comparison));
  const tables = table ? [TABLES[table](comparison)] : inPrintedOrder(brief());
  if (format === 'markdown') return tables.map(markdownSection).join('\n');
  const screen = { colour: hasColour(process.stdout), width: process.stdout.columns || Infinity };
  return tables.map((each) => textTable(each, screen)).join('\n');
}

/** Prints the summary before the wrong answers, which a warning at the very end points out anyway. */
function inPrintedOrder([headline, details]: Overview): Table[] {
  return [...headline.filter(({ alarm }) => !alarm), ...headline.filter(({ alarm }) => alarm), ...details];
}

function asset(name: string): string {
  return readFileSync(join(__dirname, 'report', name), 'utf8');
}

function warnOfWrongAnswers(comparison: RunComparison): void {
  const count = TABLES.wrong(comparison).rows.length;
  if (count === 0) return;
  const warning = `parc: ${plural(count, 'WRONG or disputed answer')}, not counted as solved. See --table wrong.`;
  process.stderr.write(`${inRed(warning)}\n`);
}
