/** Substitutions, matching and Robinson's unification on trees. */
import { equal, isVariable, type Tree, withArgs } from './tree';

/** A substitution, keyed by the `head` of each variable. */
export type Bindings = ReadonlyMap<number, Tree>;

export function bindingsOf(variables: readonly Tree[], values: readonly Tree[]): Bindings {
  return new Map(variables.map(({ head }, i) => [head, values[i]]));
}

export function substitute(term: Tree, bindings: Bindings): Tree {
  if (term.isGround) return term;
  return isVariable(term) ? (bindings.get(term.head) ?? term) : withArgs(term, (arg) => substitute(arg, bindings));
}

/** Extends `given` to map each pattern to its subject. The variables of the subjects count as constants. */
export function match(patterns: readonly Tree[], subjects: readonly Tree[], given?: Bindings): Bindings | undefined {
  if (patterns.length !== subjects.length || !patterns.every((p, i) => fits(p, subjects[i]))) return undefined;
  const bindings = new Map(given);
  const bind = (pattern: Tree, subject: Tree): boolean => {
    if (!isVariable(pattern)) return pattern.args.every((arg, i) => bind(arg, subject.args[i]));
    const value = bindings.get(pattern.head);
    if (value === undefined) bindings.set(pattern.head, subject);
    return value === undefined || equal(value, subject);
  };
  return patterns.every((pattern, i) => bind(pattern, subjects[i])) ? bindings : undefined;
}

/** A quick test before matching, which does not check that a repeated variable gets one value. */
function fits(pattern: Tree, subject: Tree): boolean {
  if (isVariable(pattern)) return pattern.sort === subject.sort;
  return pattern.head === subject.head && pattern.args.every((arg, i) => fits(arg, subject.args[i]));
}

export function unify(left: Tree, right: Tree): Bindings | undefined {
  if (clash(left, right)) return undefined;
  const unifier = new Map<number, Tree>();
  const solve = (s: Tree, t: Tree): boolean => {
    s = unifier.get(s.head) ?? s;
    t = unifier.get(t.head) ?? t;
    if (s.head === t.head) return s.args.every((arg, i) => solve(arg, t.args[i]));
    if (!isVariable(s)) return isVariable(t) && solve(t, s);
    const value = substitute(t, unifier);
    if (occurs(s, value)) return false;
    const binding = new Map([[s.head, value]]);
    for (const [head, earlier] of unifier) unifier.set(head, substitute(earlier, binding));
    unifier.set(s.head, value);
    return true;
  };
  return solve(left, right) ? unifier : undefined;
}

function clash(s: Tree, t: Tree): boolean {
  if (isVariable(s) || isVariable(t)) return s.sort !== t.sort;
  return s.head !== t.head || s.args.some((arg, i) => clash(arg, t.args[i]));
}

export function occurs(variable: Tree, term: Tree): boolean {
  return term.head === variable.head || (!term.isGround && term.args.some((arg) => occurs(variable, arg)));
}
