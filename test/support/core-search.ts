/** The one place where tests start a search. */
import { readdirSync, readFileSync } from 'node:fs';
import { Kbo } from '../../src/order/kbo';
import { clausify } from '../../src/preprocess/clausify';
import { assemble } from '../../src/saturation/assembly';
import { saturate } from '../../src/saturation/given-clause-loop';
import { emptyStatistics } from '../../src/saturation/statistics';
import { parseStrategy } from '../../src/settings/spec';
import { textOf } from '../../src/strategy/answer';
import { solve } from '../../src/strategy/solve';
import { TermBank } from '../../src/term/bank';
import { parseStatements } from '../../src/tptp/parser';
import { answersOf } from './derivations';

/** Far more than any problem needs that a test expects to be decided. */
const AMPLE_WORK = 500_000;

const FOLDER = new URL('../../problems/', import.meta.url);

export const SIMPLIFICATIONS = ['full', 'no-rewriting', 'none'];

export const problemText = (name) => readFileSync(new URL(`${name}.p`, FOLDER), 'utf8');

/** The files of `problems/` that have no includes, each with the status that its header gives. */
export function sampleProblems() {
  const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.p') ? [file.slice(0, -2)] : []));
  return names
    .map((name) => ({ name, text: problemText(name) }))
    .filter(({ text }) => !/^include/m.test(text))
    .map((problem) => ({ ...problem, status: /Status\s*: (\w+)/.exec(problem.text)[1] }));
}

export const cnf = (clauses) => clauses.map((clause, i) => `cnf(c${i}, axiom, ${clause}).`).join('\n');

export const problemOf = (text) => clausify(parseStatements({ path: 'problem.p', text }));

/** Without unfolding unless `spec` asks for it, so that a small example reaches the search as it is written. */
export function answerTo(text, spec = 'default', control = {}) {
  const strategy = parseStrategy(`unfolding=off,${spec}`);
  return written(solve(problemOf(text), strategy, { workLimit: AMPLE_WORK, audit: false, ...control }));
}

/** With its evidence as text. */
export function written({ evidence, ...answer }) {
  return { ...answer, ...textOf({ evidence }), answers: answersOf(evidence) };
}

/** One search in which every symbol weighs 1. `precedence` names the greatest symbols, in descending order. */
export function searchIn(text, spec, { precedence = [], workLimit = AMPLE_WORK, rules, ...control } = {}) {
  const problem = problemOf(text);
  const { signature, clauses } = problem;
  const { symbols } = signature;
  const ranks = Int32Array.from(symbols, ({ name }, symbol) =>
    precedence.includes(name) ? 2 * symbols.length - precedence.indexOf(name) : symbol,
  );
  const ordering = new Kbo(new TermBank(signature, new Int32Array(symbols.length).fill(1)), ranks);
  const fullControl = { statistics: emptyStatistics(), limits: { stopAt: workLimit, pauseAt: Infinity }, ...control };
  const input = clauses.map(({ literals, isGoal }, index) => ({ literals, index, distance: Number(!isGoal) }));
  const search = saturate(assemble(ordering, input, parseStrategy(spec), fullControl, rules));
  return { ...search.next().value, problem, bank: ordering.bank, statistics: fullControl.statistics };
}
