/** Divides a list of problems into a part to tune on and a part to keep out, by whole families. */
import { program } from 'commander';
import { decimalNumber, positiveNumber } from '../src/cli/commands';
import { replaceFile } from '../src/experiment/files/replace';
import { findProblems } from '../src/experiment/problems/find';
import { readHeader } from '../src/experiment/problems/header';
import { problemName } from '../src/experiment/problems/name';
import { familyHash } from '../src/experiment/tune/estimate';

const { count, maxRating } = program
  .name('npm run bench:split --')
  .argument('<list>', 'a file of problem paths, relative to $TPTP')
  .argument('<tuned>', 'the list to write of those to tune on')
  .argument('<held-out>', 'the list to write of the others')
  .option('--count <N>', 'the least number to keep out', positiveNumber, 1000)
  .option('--max-rating <RATING>', 'tune on no problem that is rated higher', decimalNumber, 1)
  .parse()
  .opts<{ count: number; maxRating: number }>();
const [list, tuned, heldOut] = program.args;

const problems = findProblems([list]).map((path) => ({ path, lot: familyHash(problemName(path)) }));
const lastLot = problems.map(({ lot }) => lot).sort((a, b) => a - b)[count - 1] ?? 1;
const parts = [
  [tuned, problems.filter(({ path, lot }) => lot > lastLot && (readHeader(path).rating ?? 0) <= maxRating)],
  [heldOut, problems.filter(({ lot }) => lot <= lastLot)],
] as const;
for (const [file, members] of parts) {
  replaceFile(file, members.map(({ path }) => `${path}\n`).join(''));
  console.log(`${file}: ${members.length} problems`);
}
