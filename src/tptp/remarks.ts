/** Warnings about how a problem is written. */

import { abridge } from './error';
import { isConjecture } from './roles';
import type { AnnotatedFormula } from './syntax';

export const MOST_LISTED = 5;

const EACH_GOAL = 'With --each-goal, each gets a verdict of its own.';

type Written = Pick<AnnotatedFormula, 'name' | 'role' | 'reliesOnPrecedence' | 'ignoredSubrole' | 'notation'>;

/** `statementCount` counts the declarations too. */
export function remarksOnStatements(formulas: readonly Written[], statementCount: number): string[] {
  const conjectures = formulas.filter(isConjecture);
  const loose = formulas.filter(({ reliesOnPrecedence }) => reliesOnPrecedence);
  const unknown = formulas.filter(({ role }) => role === 'unknown');
  const subroles = formulas.flatMap(({ ignoredSubrole }) => ignoredSubrole ?? []);
  return [
    formulas.length === 0 &&
      `The problem has no ${statementCount === 0 ? 'statements' : 'formulas'}, so any interpretation satisfies it.`,
    conjectures.length > 1 && remarkOnConjectures(conjectures),
    loose.length > 0 &&
      `Parentheses that TPTP asks for are missing in ${namesOf(loose)}: & and | were given the usual precedence over => and <=>.`,
    unknown.length > 0 && `The role unknown was read as axiom in ${namesOf(unknown)}.`,
    subroles.length > 0 && `These subroles have no meaning in TPTP and were ignored: ${list([...new Set(subroles)])}.`,
  ].filter((remark) => remark !== false);
}

function remarkOnConjectures(conjectures: readonly Written[]): string {
  const reading = conjectures[0].notation
    ? 'parc proves their conjunction, while Prover9 is content with one of them.'
    : 'As TPTP asks, parc proves their conjunction; E, Vampire and cvc5 prove their disjunction.';
  return `The problem has ${conjectures.length} conjectures (${namesOf(conjectures)}). ${reading} ${EACH_GOAL}`;
}

export function isRemarkOnConjectures(remark: string): boolean {
  return remark.endsWith(EACH_GOAL);
}

function namesOf(statements: readonly Written[]): string {
  return list(statements.map(({ name }) => abridge(name)));
}

export function list(items: readonly string[]): string {
  const shown =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown[0];
}
