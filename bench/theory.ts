/** Goals against a loaded theory, beside `prove` on the whole text, and the memory of the process over many goals. */
import { createRequire } from 'node:module';
import type * as Parc from '../src/library/api';
import { MEGABYTE } from '../src/library/limits';
import { median } from './measure';

const AXIOMS = 10_000;
const GOALS_PER_ROUND = 1000;
const ROUNDS = 5;
const WHOLE_CALLS = 21;

interface Shape {
  axiom(i: number): string;
  /** Each follows in one step. */
  goal(i: number): string;
}

const SHAPES: Readonly<Record<string, Shape>> = {
  'facts and one rule': {
    axiom: (i) => `fof(a${i}, axiom, ${i === 0 ? '![X]: (human(X) => mortal(X))' : `human(c${i})`}).`,
    goal: (i) => `fof(goal, conjecture, mortal(c${i})).`,
  },
  'a chain of rules': {
    axiom: (i) => `fof(a${i}, axiom, ![X]: (p${i}(X) => p${i + 1}(X))).`,
    goal: (i) => `fof(goal, conjecture, p${i}(a) => p${i + 1}(a)).`,
  },
  'a dense relation': {
    axiom: (i) =>
      `fof(a${i}, axiom, ${i === 0 ? '![X, Y]: (edge(X, Y) => near(Y, X))' : `edge(u${i % 100}, v${Math.floor(i / 100)})`}).`,
    goal: (i) => `fof(goal, conjecture, near(v${Math.floor(i / 100)}, u${i % 100})).`,
  },
  'facts with numbers': {
    axiom: (i) => (i === 0 ? 'tff(age, type, age: $i > $int).' : `tff(a${i}, axiom, age(c${i}) = ${i}).`),
    goal: (i) => `tff(goal, conjecture, $greater(age(c${i}), 0)).`,
  },
};

const { load, prove } = createRequire(import.meta.url)('parc') as typeof Parc;

/** The median milliseconds of so many calls. Their arguments are spread over the axioms, and differ from round to round. */
async function timeOf(calls: number, round: number, call: (i: number) => Promise<Parc.ProveResult>): Promise<number> {
  const times: number[] = [];
  for (let n = 0; n < calls; n++) {
    const start = performance.now();
    const { status } = await call(1 + (((round * calls + n) * 7919) % (AXIOMS - 1)));
    times.push(performance.now() - start);
    if (status !== 'Theorem') throw new Error(`A goal gets ${status}.`);
  }
  return median(times);
}

for (const [name, { axiom, goal }] of Object.entries(SHAPES)) {
  const text = Array.from({ length: AXIOMS }, (_, i) => axiom(i)).join('\n');
  const start = performance.now();
  const theory = await load(text);
  console.log(`${name}: loaded in ${Math.round(performance.now() - start)} ms`);
  const medians: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    medians.push(await timeOf(GOALS_PER_ROUND, round, (i) => theory.prove(goal(i))));
    const megabytes = Math.round(process.memoryUsage.rss() / MEGABYTE);
    console.log(`  ${(round + 1) * GOALS_PER_ROUND} goals: median ${medians[round].toFixed(2)} ms; ${megabytes} MB`);
  }
  const whole = await timeOf(WHOLE_CALLS, 0, (i) => prove(`${text}\n${goal(i)}`));
  console.log(
    `  the whole text: median ${whole.toFixed(0)} ms, ${Math.round(whole / medians[0])} times the first round's`,
  );
}
