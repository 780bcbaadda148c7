import { type PlainClause, type PlainLiteral, termsOf } from '../../src/audit/plain/literals';
import { Printer } from '../../src/audit/plain/printer';
import { isVariable, subterms, type Tree, variablesOf } from '../../src/audit/plain/tree';
import { ITEM, SORT_NAMES, SYMBOLS } from './symbols';

export interface RandomProblem {
  readonly clauses: readonly PlainClause[];
  /** Ground terms by which the generator expects a refutation to pass. They only guide the oracle. */
  readonly hints: readonly Tree[];
}

export function equation(left: Tree, right: Tree, positive = true): PlainLiteral {
  return { positive, sides: [left, right] };
}

/** CNF, or TF0 if the problem has two sorts. The last clause is the goal. */
export function problemText({ clauses }: RandomProblem): string {
  const terms = subterms(clauses.flatMap(termsOf));
  const isTyped = terms.some(({ sort }) => sort === ITEM);
  const lines = clauses.map((clause, i) => {
    const print = new Printer(SYMBOLS);
    const start = `c${i + 1}, ${i === clauses.length - 1 ? 'negated_conjecture' : 'axiom'}`;
    if (!isTyped) return `cnf(${start}, ${print.clause(clause)}).`;
    const variables = variablesOf(termsOf(clause)).map((each) => `${print.term(each)}: ${SORT_NAMES[each.sort]}`);
    return `tff(${start}, ${variables.length > 0 ? `![${variables.join(', ')}]: ` : ''}(${print.clause(clause)})).`;
  });
  return [...(isTyped ? declarations(terms) : []), ...lines, ''].join('\n');
}

function declarations(terms: readonly Tree[]): string[] {
  const symbols = new Set(terms.filter((term) => !isVariable(term)).map(({ head }) => SYMBOLS[head]));
  const lines = [...symbols].map(({ name, argumentSorts, sort }) => {
    const domain = argumentSorts.map((each) => SORT_NAMES[each]).join(' * ');
    const prefix = argumentSorts.length > 1 ? `(${domain}) > ` : domain && `${domain} > `;
    return `tff(${name}_type, type, ${name}: ${prefix}${SORT_NAMES[sort]}).`;
  });
  return [`tff(item_type, type, ${SORT_NAMES[ITEM]}: $tType).`, ...lines];
}
