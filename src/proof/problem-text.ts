/** A clausified problem as TPTP text. */

import type { Problem } from '../preprocess/problem';
import { Signature } from '../term/signature';
import { quote } from '../tptp/printer';
import { annotated, annotatedClause, BUILT_IN_SORTS, isTyped } from './clause-text';

/** Nothing for an untyped problem. The lines are named `type1`, `type2`, … unless `nextName` says otherwise. */
export function typeDeclarations({ signature }: Pick<Problem, 'signature'>, nextName = nameSupply('type')): string[] {
  if (!isTyped(signature)) return [];
  const { sorts, symbols } = signature;
  const typings = sorts.slice(BUILT_IN_SORTS).map((sort) => `${sort}: $tType`);
  for (const { name, argumentSorts, sort } of symbols) {
    // The rest have their default types. A name with two arities could not be declared anyway.
    if (name === '=' || [sort, ...argumentSorts].every((each) => each < BUILT_IN_SORTS)) continue;
    const product = argumentSorts.map((each) => sorts[each]).join(' * ');
    const domain = argumentSorts.length > 1 ? `(${product}) > ` : product && `${product} > `;
    typings.push(`${name}: ${domain}${sorts[sort]}`);
  }
  return typings.map((typing) => annotated('tff', nextName(), 'type', typing));
}

/** Gives prefix1, prefix2, … but for the names that are taken. */
export function nameSupply(prefix: string, taken: ReadonlySet<string> = new Set()): () => string {
  let count = 0;
  return () => {
    while (taken.has(`${prefix}${++count}`));
    return `${prefix}${count}`;
  };
}

export function formatProblem(problem: Problem): string {
  const signature = portable(problem.signature);
  const clauses = problem.clauses.map(({ literals, isGoal }, i) =>
    annotatedClause(signature, `c${i + 1}`, isGoal ? 'negated_conjecture' : 'axiom', literals),
  );
  return [...typeDeclarations({ signature }), ...clauses].map((line) => `${line}\n`).join('');
}

/**
 * Renames what other provers refuse or misread: a name with several arities, and numerals, distinct objects and system
 * symbols. These become plain constants, since the clauses already say all that matters about them.
 */
function portable({ sorts, symbols }: Signature): Signature {
  const signature = new Signature();
  for (const sort of sorts.slice(BUILT_IN_SORTS)) signature.addSort(sort);
  const taken = new Set(symbols.map(({ name }) => name));
  const seen = new Set<string>();
  for (const { name, argumentSorts, sort } of symbols) {
    let renamed = name;
    if (name !== '=' && (seen.has(name) || !/^[a-z']/.test(name))) {
      const stem = seen.has(name) ? `${name}/${argumentSorts.length}` : name;
      for (let marks = ''; taken.has(renamed); marks += '_') renamed = quote(stem + marks);
      taken.add(renamed);
    }
    seen.add(name);
    signature.addSymbol(renamed, argumentSorts, sort);
  }
  return signature;
}
