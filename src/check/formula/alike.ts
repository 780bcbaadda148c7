import type { Term } from '../../tptp/syntax';
import { conjuncts, type Core } from './core';
import { within } from './syntax';

/**
 * Whether two formulas differ only in the names of bound variables, the order and bracketing of conjuncts, and which
 * side of an equivalence bears a negation.
 *
 * Formulas are hash-consed: each gets a number from a table of descriptions that leave those things out, and its
 * negation gets the opposite number. A bound variable is described by its de Bruijn level.
 */
export function alike(first: Core, second: Core): boolean {
  const numbers = new Map<string, number>();
  const levels = new Map<string, number>();

  function numberOf(description: string): number {
    if (!numbers.has(description)) numbers.set(description, numbers.size + 1);
    return numbers.get(description) as number;
  }

  function term(node: Term): number {
    if (node.kind === 'application') return numberOf(`term ${node.name} (${node.args.map(term).join()})`);
    return numberOf(`${node.kind} ${levels.get(node.name) ?? node.name}`);
  }

  function formula(node: Core, level: number): number {
    switch (node.kind) {
      case 'atom':
        return numberOf(`atom ${node.name} (${node.args.map(term).join()})`);
      case 'not':
        return -formula(node.operand, level);
      case 'and': {
        const operands = conjuncts(node).map((operand) => formula(operand, level));
        return numberOf(`and ${operands.sort().join()}`);
      }
      case 'iff': {
        const [left, right] = [formula(node.left, level), formula(node.right, level)];
        return Math.sign(left * right) * numberOf(`iff ${Math.abs(left)},${Math.abs(right)}`);
      }
      case 'forall': {
        const body = within(levels, [[node.variable.name, level]], () => formula(node.body, level + 1));
        return numberOf(`forall ${node.variable.sort} ${body}`);
      }
    }
  }

  return formula(first, 0) === formula(second, 0);
}
