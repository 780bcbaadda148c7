/**
 * Making constants pairwise unequal. A few get a disequation for each pair. Many are numbered instead, with two digits
 * to the base √n, and the first √n constants serve as the digits. Only those need the disequations, so there are about
 * 2.5 n unit clauses in place of n² / 2.
 */

import type { Signature, SymbolId } from '../term/signature';
import type * as Syntax from '../tptp/syntax';
import type { ClauseStep, Step } from './derivation';
import { junction, literal, type LiteralFormula } from './formula';

const MOST_PAIRED = 64;

/** The arguments, if the formula is a `$distinct` of too many different constants to pair. */
export function manyDistinctConstants(formula: Syntax.Formula): readonly Syntax.Term[] | undefined {
  if (formula.kind !== 'atom' || formula.name !== '$distinct' || formula.args.length <= MOST_PAIRED) return undefined;
  const constants = formula.args.filter((term) => term.kind === 'application' && term.args.length === 0);
  return new Set(constants.map(({ name }) => name)).size === formula.args.length ? constants : undefined;
}

export function distinctObjectClauses(objects: readonly SymbolId[], signature: Signature): ClauseStep[] {
  const bySort = signature.sorts.map((): SymbolId[] => []);
  for (const object of objects) bySort[signature.symbols[object].sort].push(object);
  const asAxiom = (unit: LiteralFormula): ClauseStep => ({
    kind: 'clause',
    rule: 'distinct_objects',
    literals: [unit],
    parents: [],
  });
  return bySort.flatMap((group) => {
    if (group.length <= MOST_PAIRED) return disequations(group, signature).map(asAxiom);
    const { digits, symbol, equations } = numbering(group, signature);
    return [...disequations(digits, signature).map(asAxiom), ...conjuncts(equations, symbol, [])];
  });
}

/** `origin` concludes that the constants are `$distinct`. */
export function tellApart(constants: readonly SymbolId[], origin: Step, signature: Signature): ClauseStep[] {
  const { digits, symbol, equations } = numbering(constants, signature);
  return conjuncts([...disequations(digits, signature), ...equations], symbol, [origin]);
}

function disequations(constants: readonly SymbolId[], signature: Signature): LiteralFormula[] {
  return constants.flatMap((left, i) =>
    constants
      .slice(i + 1)
      .map((right) => literal(false, [signature.equality(signature.symbols[left].sort), left, right])),
  );
}

/** `digit(c, d₀)` is the low digit of the number of c, and `digit(c, d₁)` the high one. */
function numbering(
  constants: readonly SymbolId[],
  signature: Signature,
): { digits: readonly SymbolId[]; symbol: SymbolId; equations: LiteralFormula[] } {
  const { sort } = signature.symbols[constants[0]];
  const base = Math.ceil(Math.sqrt(constants.length));
  const digits = constants.slice(0, base);
  const symbol = signature.fresh('digit', [sort, sort], sort);
  const equations = constants.flatMap((constant, number) =>
    [number % base, Math.floor(number / base)].map((digit, place) =>
      literal(true, [signature.equality(sort), symbol, constant, digits[place], digits[digit]]),
    ),
  );
  return { digits, symbol, equations };
}

function conjuncts(units: readonly LiteralFormula[], symbol: SymbolId, parents: readonly Step[]): ClauseStep[] {
  const formula = junction('and', units);
  const all: Step[] = [{ kind: 'formula', rule: 'tell_apart', formula, sorts: [], parents, newSymbols: [symbol] }];
  return units.map((unit) => ({ kind: 'clause', rule: 'distribute', literals: [unit], parents: all }));
}
