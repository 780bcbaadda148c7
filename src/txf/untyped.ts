/** A statement read for its shape alone, as a hint is. No name is looked up, and no type is checked. */

import { CONNECTIVES, type Token } from '../tptp/lexer';
import type { BinaryConnective, Formula, Term } from '../tptp/syntax';
import type { Tree } from './tree';

/** What is not first-order comes out as a symbol that no problem has. */
export function untypedFormula(tree: Tree): Formula {
  const { kind, name, args } = tree;
  if (kind === 'binder') {
    const variables = args.slice(0, -1).map((each) => ({ name: each.name, sort: each.args.at(0)?.name ?? '$i' }));
    return { kind: name === '?' ? 'exists' : 'forall', variables, body: untypedFormula(args[args.length - 1]) };
  }
  if (name === '$true' || name === '$false') return { kind: 'truth', value: name === '$true' };
  if (name === '=') return { kind: 'equation', left: untypedTerm(args[0]), right: untypedTerm(args[1]) };
  if (name === '~') return { kind: 'not', operand: untypedFormula(args[0]) };
  if (name === '&' || name === '|') return { kind: name === '&' ? 'and' : 'or', operands: args.map(untypedFormula) };
  if (!CONNECTIVES.includes(name as Token)) return { kind: 'atom', name, args: args.map(untypedTerm) };
  const [left, right] = args.map(untypedFormula);
  return { kind: 'binary', connective: name as BinaryConnective, left, right };
}

function untypedTerm({ kind, name, args }: Tree): Term {
  return kind === 'variable' ? { kind, name } : { kind: 'application', name, args: args.map(untypedTerm) };
}
