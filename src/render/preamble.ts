/** What a reader needs before the first step: the operators, and the types of the symbols. */

import type { TypeDeclaration } from '../tptp/syntax';
import { applicationsIn, type Derivation } from './derivation';
import type { Operators } from './operators';
import { wrap } from './wrap';

function legend({ legend }: Operators): string[] {
  return legend.length === 0 ? [] : wrap('Notation: ', legend.join('; '), 2);
}

export function preamble(derivation: Derivation, operators: Operators): string[] {
  const types = usedDeclarations(derivation).flatMap((declaration) => wrap('  ', typing(declaration), 6));
  return [...legend(operators), ...(types.length > 0 ? ['Types:', ...types] : [])];
}

/** A proof declares all the symbols of its problem. */
function usedDeclarations(derivation: Derivation): TypeDeclaration[] {
  const { declarations } = derivation;
  if (declarations.length === 0) return [];
  const used = new Set<string>();
  for (const { name } of applicationsIn(derivation)) used.add(name);
  return declarations.filter(({ symbol, resultSort }) => resultSort !== '$tType' && used.has(symbol));
}

function typing({ symbol, argumentSorts, resultSort }: TypeDeclaration): string {
  return `${symbol}: ${argumentSorts.length > 0 ? `${argumentSorts.join(' × ')} → ` : ''}${resultSort}`;
}
