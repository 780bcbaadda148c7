/** Divides a list of problems into a part to tune on and a part to keep out, by whole families. */
import { program } from 'commander';
import { readFileSync, writeFileSync } from 'node:fs';
import { positiveNumber } from '../src/cli/commands';
import { problemName } from '../src/experiment/problems/header';
import { lotOf } from '../src/experiment/tune/estimate';

const { count } = program
  .name('npm run bench:split --')
  .argument('<list>', 'a file of problem paths')
  .argument('<tuned>', 'the list to write of those to tune on')
  .argument('<held-out>', 'the list to write of the others')
  .option('--count <N>', 'the least number to keep out', positiveNumber, 1000)
  .parse()
  .opts<{ count: number }>();
const [list, tuned, heldOut] = program.args;

const entries = readFileSync(list, 'utf8')
  .split('\n')
  .filter((line) => /^[^#\s]/.test(line))
  .map((line) => ({ line, lot: lotOf(problemName(line)) }));
const lastLot = entries.map(({ lot }) => lot).sort((a, b) => a - b)[count - 1] ?? 1;
for (const [file, isKeptOut] of [
  [tuned, false],
  [heldOut, true],
] as const) {
  const lines = entries.filter(({ lot }) => lot <= lastLot === isKeptOut).map(({ line }) => `${line}\n`);
  writeFileSync(file, lines.join(''));
  console.log(`${file}: ${lines.length} problems`);
}
