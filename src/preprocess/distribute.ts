/** Multiplies a formula out by the distributive law. Naming has already made sure that the clauses are few. */

import type { FlatLiteral } from '../term/flat';
import type { Formula } from './formula';

/** The disjuncts that a clause under construction still has to take in. Branches share the tail. */
interface Agenda {
  readonly formula: Formula;
  readonly rest: Agenda | undefined;
}

/** The clauses of a Skolemised formula: one for each way to choose an operand of every conjunction. */
export function distribute(root: Formula): FlatLiteral[][] {
  if (root.kind === 'truth') return root.value ? [] : [[]];
  const clauses: FlatLiteral[][] = [];
  const literals: FlatLiteral[] = [];
  const branches: { agenda: Agenda; length: number }[] = [{ agenda: { formula: root, rest: undefined }, length: 0 }];
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    literals.length = branch.length;
    let agenda: Agenda | undefined = branch.agenda;
    while (agenda) {
      const { formula, rest }: Agenda = agenda;
      agenda = rest;
      if (formula.kind === 'literal') literals.push(formula);
      else if (formula.kind === 'forall') agenda = { formula: formula.body, rest };
      else if (formula.kind === 'or') {
        for (let i = formula.operands.length - 1; i >= 0; i--) agenda = { formula: formula.operands[i], rest: agenda };
      } else if (formula.kind === 'and') {
        for (let i = formula.operands.length - 1; i > 0; i--) {
          branches.push({ agenda: { formula: formula.operands[i], rest }, length: literals.length });
        }
        agenda = { formula: formula.operands[0], rest };
      } else throw new Error(`A formula to distribute still contains '${formula.kind}'.`);
    }
    clauses.push(literals.slice());
  }
  return clauses;
}
