/** The lists that a file may have, and what each is for. */
import { closestWord } from '../tptp/spelling';
import type { SourceFile } from '../tptp/syntax';
import { shown, syntaxFault } from './faults';
import type { Tree } from './tree';

export interface List {
  /** Such as `formulas(sos)`. */
  readonly heading: string;
  readonly holdsFormulas: boolean;
  /** Mace4 takes a list of formulas by any other name for assumptions. */
  readonly purpose: 'assumptions' | 'other' | 'goals' | 'hints' | 'distinct' | 'kbo_weights' | 'ignored';
}

export const GOALS: List = { heading: 'formulas(goals)', holdsFormulas: true, purpose: 'goals' };
export const HINTS: List = { heading: 'formulas(hints)', holdsFormulas: true, purpose: 'hints' };

const FORMULA_LISTS: ReadonlyMap<string, List['purpose']> = new Map([
  ['assumptions', 'assumptions'],
  ['sos', 'assumptions'],
  ['usable', 'assumptions'],
  ['demodulators', 'assumptions'],
  ['goals', 'goals'],
  ['hints', 'hints'],
  ['unused', 'ignored'],
]);

const TERM_LISTS: ReadonlyMap<string, List['purpose']> = new Map([
  ['distinct', 'distinct'],
  ['kbo_weights', 'kbo_weights'],
  ['weights', 'ignored'],
  ['resonators', 'ignored'],
  ['actions', 'ignored'],
  ['interpretations', 'ignored'],
  ['given_selection', 'ignored'],
  ['keep', 'ignored'],
  ['delete', 'ignored'],
]);

const OTTER_LISTS: readonly string[] = ['usable', 'sos', 'demodulators', 'passive', 'axioms'];

/** Nothing if the statement opens no list. */
export function listOpenedBy({ symbol, args, offset }: Tree, file: SourceFile): List | undefined {
  if (args.length !== 1) return undefined;
  const name = args[0].symbol;
  const heading = `${symbol}(${name})`;
  if (symbol === 'formula_list' || symbol === 'weight_list' || (symbol === 'list' && OTTER_LISTS.includes(name))) {
    const advice = `${shown(heading)} is Otter's, whose syntax parc does not read.`;
    throw syntaxFault(`a list of formulas starts like \`formulas(sos).\` ${advice}`, file, offset);
  }
  if (symbol === 'formulas' || symbol === 'clauses') {
    const purpose = FORMULA_LISTS.get(name) ?? 'other';
    // To assume what was meant as a goal or a hint would change the answer.
    const meant = /^(conjecture|conclusion)s?$/i.test(name) ? 'goals' : closestWord(name, ['goals', 'hints']);
    if (purpose === 'other' && meant && name.length > 3)
      throw syntaxFault(`there is no list ${shown(name)}. Did you mean \`${meant}\`?`, file, args[0].offset);
    return { heading, holdsFormulas: true, purpose };
  }
  if (symbol !== 'list' && symbol !== 'terms') return undefined;
  const purpose = TERM_LISTS.get(name);
  if (purpose) return { heading, holdsFormulas: false, purpose };
  const names = [...TERM_LISTS.keys()].join(', ');
  throw syntaxFault(`\`${symbol}\` opens one of ${names}. Formulas go in \`formulas(...)\`.`, file, args[0].offset);
}
