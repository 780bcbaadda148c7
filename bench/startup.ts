/** Start to answer on a trivial problem, against a Node that does nothing. The two take turns. */
import { median, PARC, rounded, run } from './measure';
import { scratchProblem } from './scratch';
import { statusIn } from './status';

const ROUNDS = 41;

// Node loads these certificates as it starts, which would add as much to both sides and flatter the ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

const problem = scratchProblem('cnf(fact, axiom, p(X)).\ncnf(goal, negated_conjecture, ~p(a)).\n');

const bare: number[] = [];
const proving: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  bare.push(run([process.execPath, '-e', '']).seconds * 1000);
  const { stdout, seconds } = run([process.execPath, PARC, problem]);
  if (statusIn(stdout) !== 'Unsatisfiable') throw new Error(`parc answered ${statusIn(stdout)}.`);
  proving.push(seconds * 1000);
}

function comparison(pick: (times: number[]) => number): Record<string, number> {
  const [node, parc] = [pick(bare), pick(proving)];
  return { "node -e '' (ms)": rounded(node, 1), 'parc (ms)': rounded(parc, 1), ratio: rounded(parc / node, 2) };
}

console.table({ median: comparison(median), fastest: comparison((times) => Math.min(...times)) });
