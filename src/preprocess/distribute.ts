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

/** The same clause with its variables numbered from 0, in order of appearance. */
export function renumber(literals: readonly FlatLiteral[]): readonly FlatLiteral[] {
  const renaming = new Map<number, number>();
  const rename = (code: number): number => {
    if (code >= 0) return code;
    let renamed = renaming.get(code);
    if (renamed === undefined) renaming.set(code, (renamed = ~renaming.size));
    return renamed;
  };
  const isUnchanged = ({ atom }: FlatLiteral): boolean => atom.every((code) => rename(code) === code);
  if (literals.every(isUnchanged)) return literals;
  return literals.map((each) => (isUnchanged(each) ? each : { positive: each.positive, atom: each.atom.map(rename) }));
}
