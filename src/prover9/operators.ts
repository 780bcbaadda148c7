/** The operators and signs that a file starts with, and what a fixity allows. The figures are those of Prover9 2009-11A. */
import type { Operator, Signs, UserNotation } from '../tptp/notation';

/** A symbol is a word, or a run of these. */
export const SPECIAL_CHARACTER = /[-+*/\\^<>=`~?@&|!#';]/;

export const QUANTIFIER_PRECEDENCE = 750;
/** The highest that `op` may give. It is also the room between two commas. */
export const MAX_PRECEDENCE = 998;
/** The room inside brackets, and of a whole statement. */
export const ANY_PRECEDENCE = 1000;

const BUILT_IN: readonly (readonly [number, Operator['fixity'], string])[] = [
  [999, 'infix_right', ','],
  [810, 'infix_right', '#'],
  [800, 'infix', '<-> -> <-'],
  [790, 'infix_right', '| ||'],
  [780, 'infix_right', '& &&'],
  [700, 'infix', '= != == !== < <= > >= @< @<= @> @>='],
  [500, 'infix', '+ * @ / \\ ^ v'],
  [350, 'prefix', '-'],
  [300, 'postfix', "'"],
];

const SIGNS: Signs = {
  true: '$T',
  false: '$F',
  negation: '-',
  disjunction: '|',
  conjunction: '&',
  implication: '->',
  backward_implication: '<-',
  equivalence: '<->',
  universal_quantification: 'all',
  existential_quantification: 'exists',
  equality: '=',
  negated_equality: '!=',
  attribute: '#',
};

export const DEFAULT_NOTATION: UserNotation = {
  operators: new Map(
    BUILT_IN.flatMap(([precedence, fixity, symbols]) =>
      symbols.split(' ').map((symbol) => [symbol, { precedence, fixity }] as const),
    ),
  ),
  signs: SIGNS,
  hasPrologVariables: false,
  variables: new Map(),
};

export function positionOf({ fixity }: Operator): 'infix' | 'prefix' | 'postfix' {
  return fixity.startsWith('infix') ? 'infix' : fixity.startsWith('prefix') ? 'prefix' : 'postfix';
}

/** The highest precedence that the operand on the left may have without parentheses. */
export function roomOnLeft({ fixity, precedence }: Operator): number {
  return fixity === 'infix_left' || fixity === 'postfix' ? precedence : precedence - 1;
}

export function roomOnRight({ fixity, precedence }: Operator): number {
  return fixity === 'infix_right' || fixity === 'prefix' ? precedence : precedence - 1;
}
