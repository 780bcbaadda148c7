import { clauseShape, literalHash, orientations, rewriteRules, type Clause } from '../clauses';
import { alignedPositions, likelyLiterals, literalsByShape } from '../guess';
import { Matcher } from '../matching';
import { atomPosition, replaceAt, type Position } from '../position';
import { makeTerm, mapVariables, variablesOf, type Term } from '../terms';
import { isVariant } from '../variant';

/**
 *   C[lθ]    l = r
 *   ──────────────   one occurrence is replaced
 *       C[rθ]
 *
 * A variable of r that l lacks may take any value. So such values are blanked out, in the expected clause and in the
 * conclusion alike, before the two are compared.
 */
export function demodulation(conclusion: Clause, clause: Clause, unit: Clause): boolean {
  if (unit.length !== 1 || conclusion.length !== clause.length) return false;
  return rewriteRules(unit[0]).some(([l, r]) => {
    const bound = variablesOf(l);
    const needsBlanks = [...variablesOf(r)].some((name) => !bound.has(name));
    const blank = makeTerm('application', '');
    const instanceOfR = (pattern: Term, target: Term): Term | undefined => {
      const matcher = new Matcher();
      if (!matcher.match(pattern, target)) return undefined;
      return mapVariables(r, ({ name }) => (bound.has(name) ? matcher.bindings.get(name) : undefined) ?? blank);
    };
    for (const [before, after] of rewritePositions(clause, conclusion, needsBlanks)) {
      const expected = instanceOfR(l, before.term);
      const found = needsBlanks ? instanceOfR(r, after.term) : after.term;
      if (!before.parent || !expected || !found || expected.shape !== found.shape) continue;
      if (isVariant(replaceAt(clause, before, expected), replaceAt(conclusion, after, found))) return true;
    }
    return false;
  });
}

/**
 * Pairs of positions outside which the clause and the conclusion have the same shape. Unless values are to be blanked
 * out, only the shape of the conclusion's literal matters, and one literal can stand for all of its shape.
 */
function* rewritePositions(clause: Clause, conclusion: Clause, everyLiteral: boolean): Generator<[Position, Position]> {
  const change = clauseShape(conclusion) - clauseShape(clause);
  const byShape = literalsByShape(conclusion);
  for (const i of likelyLiterals(clause, conclusion)) {
    const alike = byShape.get(literalHash(clause[i], 'shape') + change) ?? [];
    const counterparts = alike.includes(i) ? [i, ...alike.filter((j) => j !== i)] : alike;
    for (const j of everyLiteral ? counterparts : counterparts.slice(0, 1)) {
      for (const atom of orientations(conclusion[j])) {
        yield* alignedPositions(atomPosition(clause, i), { term: atom, index: j });
      }
    }
  }
}
