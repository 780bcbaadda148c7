/** Problems that fill any memory within seconds. */

const lines = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

/** Under `HUNGRY_SCHEDULE`, each inference makes a new wide term, so typed arrays grow. */
export function hungrySearch(): string {
  const steps = lines(4, (i) => `cnf(step${i}, axiom, ~p(X) | p(f${i}(X${',z'.repeat(500)}))).`);
  return `${steps}cnf(start, axiom, p(z)).\ncnf(one_to_one, axiom, s(X) != s(Y) | X = Y).\ncnf(goal, negated_conjecture, ~p(q)).\n`;
}

const slices = [0, 1].map((strategy) => [strategy, 1e11]);

/** Two strategies that reason forward, breadth first. */
export const HUNGRY_SCHEDULE = {
  version: 1,
  strategies: ['kbo', 'lpo'].map(
    (ordering) => `ordering=${ordering},selection=negative,size-picks=0,goal-picks=0,support-picks=0`,
  ),
  slices: { equality: slices },
};

/** Each of many Skolem terms has as many arguments, so the heap grows while it is clausified. */
export function hungryFormula(): string {
  const [universal, existential] = ['X', 'Y'].map((name) => Array.from({ length: 40_000 }, (_, i) => name + i).join());
  return `fof(wide, axiom, ![${universal}]: ?[${existential}]: p(${universal},${existential})).\n`;
}
