/** What a reader needs before the first step: the operators, and the types of the symbols. */

import type { Declaration } from '../proof/derivation';
import { legible } from '../tptp/printer';
import { applicationsIn, type ProofGraph } from './graph';
import type { Operators } from './operators';
import { wrap } from './wrap';

function legend({ legend }: Operators): string[] {
  return legend.length === 0 ? [] : wrap('Notation: ', legend.join('; '), 2);
}

export function preamble(graph: ProofGraph, operators: Operators): string[] {
  const types = usedDeclarations(graph).flatMap((declaration) => wrap('  ', legible(typing(declaration)), 6));
  return [...legend(operators), ...(types.length > 0 ? ['Types:', ...types] : [])];
}

/** A proof declares all the symbols of its problem. */
function usedDeclarations(graph: ProofGraph): Declaration[] {
  const { declarations } = graph;
  if (declarations.length === 0) return [];
  const used = new Set<string>();
  for (const { name } of applicationsIn(graph)) used.add(name);
  return declarations.filter(({ symbol, resultSort }) => resultSort !== '$tType' && used.has(symbol));
}

function typing({ symbol, argumentSorts, resultSort }: Declaration): string {
  return `${symbol}: ${argumentSorts.length > 0 ? `${argumentSorts.join(' × ')} → ` : ''}${resultSort}`;
}
