/** First-order terms and formulas with other names for their symbols and sorts. */

import type { UserSymbols } from '../preprocess/problem';
import { plainName } from '../tptp/printer';
import type { Application, Formula, Term } from '../tptp/syntax';
import { formatType } from '../typed/types';
import type { Writer } from './writer';

/** A name for which a function returns nothing stays as it is. */
export interface Renaming {
  /** The new name, followed by any arguments that go before the present ones. */
  symbol(name: string): readonly string[] | undefined;
  sort?(name: string): string | undefined;
}

/** The user's symbol for a first-order one, followed by its type arguments. */
export function originalName({ originals }: Writer, name: string): string[] | undefined {
  const original = originals.get(name);
  return original && [original.symbol.name, ...original.typeArguments.map(formatType)];
}

export function userSymbolsOf({ rule, originals, types, problem: { signature, spell } }: Writer): UserSymbols {
  // With types as terms, a variable ranges over all types, and so nothing keeps its meaning.
  const keepsSort = (sort: string): boolean => {
    const type = rule === 'monomorphise' ? types.get(sort) : undefined;
    return type !== undefined && formatType(type) === sort && (sort.startsWith('$') || signature.types.has(sort));
  };
  return {
    nameOf(symbol) {
      const name = originals.get(symbol)?.symbol.name;
      return name && plainName(spell(name));
    },
    keepsSymbol(name) {
      const symbol = originals.get(name)?.symbol;
      return rule === 'monomorphise' && symbol !== undefined && signature.symbols.get(name) === symbol;
    },
    keepsSort,
  };
}

function applied(
  { name: old, args }: Pick<Application, 'name' | 'args'>,
  renaming: Renaming,
): Pick<Application, 'name' | 'args'> {
  const [name, ...first] = renaming.symbol(old) ?? [old];
  const added = first.map((text): Term => ({ kind: 'application', name: text, args: [] }));
  return { name, args: [...added, ...args.map((arg) => renamedTerm(arg, renaming))] };
}

/** In the user's symbols, and without tags. */
export function originalTerm(writer: Writer, term: Term): Term {
  const untagged = (node: Term): Term =>
    node.kind !== 'application'
      ? node
      : node.name === writer.tag
        ? untagged(node.args[1])
        : { ...node, args: node.args.map(untagged) };
  return renamedTerm(untagged(term), { symbol: (name) => originalName(writer, name) });
}

function renamedTerm(term: Term, renaming: Renaming): Term {
  return term.kind === 'application' ? { kind: 'application', ...applied(term, renaming) } : term;
}

export function renamed(root: Formula, renaming: Renaming): Formula {
  const term = (node: Term): Term => renamedTerm(node, renaming);
  function formula(node: Formula): Formula {
    switch (node.kind) {
      case 'truth':
        return node;
      case 'atom':
        return { kind: 'atom', ...applied(node, renaming) };
      case 'equation':
        return { ...node, left: term(node.left), right: term(node.right) };
      case 'not':
        return { ...node, operand: formula(node.operand) };
      case 'and':
      case 'or':
        return { ...node, operands: node.operands.map(formula) };
      case 'binary':
        return { ...node, left: formula(node.left), right: formula(node.right) };
      default: {
        const variables = node.variables.map((each) => ({ ...each, sort: renaming.sort?.(each.sort) ?? each.sort }));
        return { ...node, variables, body: formula(node.body) };
      }
    }
  }
  return formula(root);
}
