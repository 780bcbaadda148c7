/** Makes a problem splittable, so that its clauses simplify and cover each other in some AVATAR models only. */
import { mapSides, type PlainClause, type PlainLiteral, termsOf } from '../../src/audit/plain/literals';
import { replaceAll, subterms, type Tree, variablesOf } from '../../src/audit/plain/tree';
import { substitute } from '../../src/audit/plain/unification';
import type { Random } from '../../src/term/random';
import { INDIVIDUAL } from '../../src/term/signature';
import { equation, type RandomProblem } from './problem';
import { apply, firstConstant, symbolNamed, variable } from './symbols';
import type { TermSource } from './terms';

/** Beyond the variables of any generated clause. */
const FIRST_FRESH_VARIABLE = 20;

export function withCases(random: Random, source: TermSource, { clauses, hints }: RandomProblem): RandomProblem {
  const terms = [...hints, ...subterms(hints)].filter(({ sort }) => sort === INDIVIDUAL);
  const alternative = (): PlainClause => {
    if (random.chance(30)) return [source.literal(random.below(2), [])];
    if (random.chance(40) && terms.length > 0) return [equation(random.pick(terms), random.pick(terms))];
    return renamed(random.chance(50) ? random.pick(clauses) : [source.literal(1, source.variables(2))]);
  };
  const denial = (clause: PlainClause): PlainClause[] => {
    const literal = random.pick(clause);
    return late(random, source, { ...literal, positive: !literal.positive });
  };
  const added: PlainClause[] = [];
  const weakened = clauses.map((clause) => {
    if (!random.chance(30)) return clause;
    const other = alternative();
    // A late conflict makes the search leave a model in which it has already worked.
    if (random.chance(50)) added.push(...denial(random.pick([other, other, clause])));
    return [...clause, ...other];
  });
  for (let more = random.below(3); more > 0; more--) {
    const guess = alternative();
    added.push([...guess, { positive: random.chance(50), sides: [apply(symbolNamed('o'), [])] }]);
    if (random.chance(70)) added.push(...denial(guess));
    if (random.chance(30)) added.unshift(...late(random, source, random.pick(guess)));
  }
  return { clauses: weakened.toSpliced(-1, 0, ...added), hints };
}

/** Gives a ground instance of the literal, mostly after a resolution step that no simplification can take. */
function late(random: Random, source: TermSource, literal: PlainLiteral): PlainClause[] {
  const fact = withVariables([literal], ({ sort }) => source.term(sort, 0));
  if (random.chance(15)) return [fact];
  const [x, a] = [variable(0, INDIVIDUAL), firstConstant(INDIVIDUAL)];
  const link = symbolNamed(random.pick(['t', 'z']));
  // With a variable in common, the two literals are not split.
  const linked = random.chance(60) ? mapSides(fact, (side) => replaceAll(side, a, x)) : fact;
  return [
    [...linked, { positive: false, sides: [apply(link, [x, a])] }],
    [{ positive: true, sides: [apply(link, [a, x])] }],
  ];
}

function renamed(clause: PlainClause): PlainClause {
  return withVariables(clause, ({ sort }, i) => variable(FIRST_FRESH_VARIABLE + i, sort));
}

function withVariables(clause: PlainClause, value: (variable: Tree, index: number) => Tree): PlainClause {
  const bindings = new Map(variablesOf(termsOf(clause)).map((each, i) => [each.head, value(each, i)]));
  return mapSides(clause, (side) => substitute(side, bindings));
}
