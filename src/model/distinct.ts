import type { SymbolId } from '../term/signature';
import type { ClauseSet } from './analysis';

/**
 * A clique of constants under the unit disequations, chosen greedily. No smaller size has a model, which a search could
 * find out only as it does that pigeons lack holes. The truth values do not count towards the size.
 */
export function distinctConstants({ signature, clauses, booleanSort }: ClauseSet): SymbolId[] {
  const neighbours = new Map<SymbolId, Set<SymbolId>>();
  const connect = (from: SymbolId, to: SymbolId): void => {
    neighbours.set(from, (neighbours.get(from) ?? new Set<SymbolId>()).add(to));
  };
  for (const literals of clauses) {
    if (literals.length !== 1 || literals[0].positive || literals[0].atom.length !== 3) continue;
    const [head, left, right] = literals[0].atom;
    if (!signature.isEquality(head) || left < 0 || right < 0 || signature.symbols[left].sort === booleanSort) continue;
    connect(left, right);
    connect(right, left);
  }
  const clique: SymbolId[] = [];
  for (const [constant, others] of [...neighbours].sort((a, b) => b[1].size - a[1].size))
    if (clique.every((member) => others.has(member))) clique.push(constant);
  return clique;
}
