/** Makes a problem splittable, so that its clauses simplify and cover each other on some branches only. */
import { mapSides, type PlainClause, type PlainLiteral, termsOf } from '../../src/redundancy/audit/literals';
import type { Random } from '../../src/redundancy/audit/random';
import { type Tree, variablesOf } from '../../src/redundancy/audit/tree';
import { substitute } from '../../src/redundancy/audit/unification';
import type { RandomProblem } from './problem';
import { variable } from './symbols';
import type { TermSource } from './terms';

/** Beyond the variables of any generated clause. */
const FIRST_FRESH_VARIABLE = 20;

export function withCases(random: Random, source: TermSource, { clauses, hints }: RandomProblem): RandomProblem {
  const alternative = (): PlainClause => {
    if (random.chance(40)) return [source.literal(random.below(2), [])];
    return renamed(random.chance(50) ? random.pick(clauses) : [source.literal(1, source.variables(2))]);
  };
  const added: PlainClause[] = [];
  const weakened = clauses.map((clause) => {
    if (!random.chance(45)) return clause;
    const other = alternative();
    // A late conflict makes the search leave a branch on which it has already worked.
    if (random.chance(50)) added.push(...lateDenial(random, source, random.pick([other, other, clause])));
    return [...clause, ...other];
  });
  for (let more = random.below(3); more > 0; more--) added.push([...random.pick(clauses), ...alternative()]);
  return { clauses: [...added, ...weakened], hints };
}

/** Denies a ground instance of one literal, at once or after a resolution step. */
function lateDenial(random: Random, source: TermSource, clause: PlainClause): PlainClause[] {
  const [{ positive, sides }] = withVariables([random.pick(clause)], ({ sort }) => source.term(sort, 0));
  const denial: PlainLiteral = { positive: !positive, sides };
  if (random.chance(50)) return [[denial]];
  const link = source.literal(1, []);
  return [[denial, link], [{ ...link, positive: !link.positive }]];
}

function renamed(clause: PlainClause): PlainClause {
  return withVariables(clause, ({ sort }, i) => variable(FIRST_FRESH_VARIABLE + i, sort));
}

function withVariables(clause: PlainClause, value: (variable: Tree, index: number) => Tree): PlainClause {
  const bindings = new Map(variablesOf(termsOf(clause)).map((each, i) => [each.head, value(each, i)]));
  return mapSides(clause, (side) => substitute(side, bindings));
}
