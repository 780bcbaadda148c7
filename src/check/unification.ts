/** Robinson's unification. Bindings are triangular and nothing is visited twice, which keeps it polynomial. */

import { mapTerms, type Clause } from './clauses';
import { mapVariables, sameHead, type Term } from './terms';

/** The value of a variable may hold other bound variables. */
export type Unifier = ReadonlyMap<string, Term>;

export function mgu(left: Term, right: Term): Unifier | undefined {
  const bindings = new Map<string, Term>();
  const unified = new Map<Term, Set<Term>>();

  function resolve(term: Term): Term {
    const value = term.kind === 'variable' ? bindings.get(term.name) : undefined;
    return value ? resolve(value) : term;
  }

  function occurs(variable: Term, within: Term, seen: Set<Term>): boolean {
    const term = resolve(within);
    if (term.ground || seen.has(term)) return false;
    seen.add(term);
    return sameHead(variable, term) || term.args.some((arg) => occurs(variable, arg, seen));
  }

  function bind(variable: Term, value: Term): boolean {
    if (sameHead(variable, value)) return true;
    if (variable.sort !== value.sort || occurs(variable, value, new Set())) return false;
    bindings.set(variable.name, value);
    return true;
  }

  function unify(s: Term, t: Term): boolean {
    if (s.kind === 'variable') return bind(s, t);
    if (t.kind === 'variable') return bind(t, s);
    if (!sameHead(s, t) || (s.ground && t.ground && s.hash !== t.hash)) return false;
    const partners = unified.get(s) ?? new Set();
    if (partners.has(t)) return true;
    unified.set(s, partners.add(t));
    return s.args.every((arg, i) => unify(resolve(arg), resolve(t.args[i])));
  }

  return unify(left, right) ? bindings : undefined;
}

export function instantiate(clause: Clause, unifier: Unifier): Clause {
  const values = new Map<string, Term>();
  const valueOf = (variable: Term): Term => {
    const bound = unifier.get(variable.name);
    if (!bound) return variable;
    const value = values.get(variable.name) ?? mapVariables(bound, valueOf);
    values.set(variable.name, value);
    return value;
  };
  return mapTerms(clause, (term) => mapVariables(term, valueOf));
}
