/** What follows a formula after `#`. */
import type { SourceFile } from '../tptp/syntax';
import { shown, syntaxFault } from './faults';
import { is, operandsOf, type Tree, unquoted } from './tree';

export interface Attributed {
  readonly formula: Tree;
  /** The first, if there are several. */
  readonly label?: string;
  readonly answers: readonly Tree[];
  /** The names of the attributes that steer Prover9's search. */
  readonly others: readonly string[];
}

const STEERING: readonly string[] = ['bsub_hint_wt', 'action', 'action2', 'props'];

/** An unknown attribute is an error, since `#` may have been meant as a connective. */
export function splitAttributes(tree: Tree, sign: string, file: SourceFile): Attributed {
  if (!is(tree, sign, 2)) return { formula: tree, answers: [], others: [] };
  const [formula, ...attributes] = operandsOf(tree, sign);
  for (const { symbol, args, offset } of attributes) {
    if (args.length !== 1 || !['label', 'answer', ...STEERING].includes(symbol))
      throw syntaxFault(`${shown(sign)} is followed by an attribute such as \`label(name)\`.`, file, offset);
    if (symbol === 'label' && args[0].args.length > 0)
      throw syntaxFault('a label is one word, or any text in double quotes.', file, offset);
  }
  const valuesOf = (name: string): Tree[] => attributes.flatMap(({ symbol, args }) => (symbol === name ? args : []));
  const label = valuesOf('label').at(0);
  return {
    formula,
    label: label && unquoted(label.symbol),
    answers: valuesOf('answer'),
    others: attributes.map(({ symbol }) => symbol).filter((symbol) => STEERING.includes(symbol)),
  };
}
