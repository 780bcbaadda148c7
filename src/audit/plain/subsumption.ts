import { isEquation, isUnitEquation, orientations, type PlainClause, readings } from './literals';
import { equal, type Tree } from './tree';
import { type Bindings, match } from './unification';

/** Whether an instance of `general` is a submultiset of `specific`. */
export function subsumes(general: PlainClause, specific: PlainClause): boolean {
  if (general.length > specific.length) return false;
  const options: { target: number; sides: readonly Tree[] }[][] = [];
  for (const literal of general) {
    const fitting = [];
    for (const [target, other] of specific.entries()) {
      if (other.positive !== literal.positive) continue;
      for (const sides of readings(other)) if (match(literal.sides, sides)) fitting.push({ target, sides });
    }
    if (fitting.length === 0) return false;
    options.push(fitting);
  }
  const order = general.map((_, i) => i).sort((i, j) => options[i].length - options[j].length);
  const extend = (used: readonly number[], bindings: Bindings | undefined): boolean => {
    if (bindings === undefined) return false;
    if (used.length === general.length) return true;
    const next = order[used.length];
    return options[next].some(
      ({ target, sides }) =>
        !used.includes(target) && extend([...used, target], match(general[next].sides, sides, bindings)),
    );
  };
  return extend([], new Map());
}

/** Whether `unit` is s ≈ t, and the clause has a literal u[sσ] ≈ u[tσ] with a proper context u. */
export function subsumesInContext(unit: PlainClause, clause: PlainClause): boolean {
  if (!isUnitEquation(unit)) return false;
  const joinsBelow = (s: Tree, t: Tree): boolean =>
    s.head === t.head &&
    s.args.every(
      (arg, i) =>
        equal(arg, t.args[i]) ||
        orientations(unit[0]).some((sides) => match(sides, [arg, t.args[i]])) ||
        joinsBelow(arg, t.args[i]),
    );
  return clause.some(
    (literal) => literal.positive && isEquation(literal) && joinsBelow(literal.sides[0], literal.sides[1]),
  );
}
