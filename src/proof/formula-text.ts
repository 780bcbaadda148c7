/** The clausifier's formulas as TPTP text. */

import type { Formula } from '../preprocess/formula';
import type { Signature, Sort } from '../term/signature';
import { formatLiteral, isTyped } from './clause-text';

type Piece = string | Formula;

export function formatSentence(signature: Signature, root: Formula, sorts: readonly Sort[]): string {
  function declare(variable: number): string {
    return isTyped(signature) ? `X${variable}: ${signature.sorts[sorts[variable]]}` : `X${variable}`;
  }

  function layOut(formula: Formula): Piece[] {
    switch (formula.kind) {
      case 'truth':
        return [formula.value ? '$true' : '$false'];
      case 'literal':
        return [formatLiteral(signature, formula)];
      case 'not':
        return ['~', ...unit(formula.operand)];
      case 'and':
      case 'or':
        return chain(formula.operands, formula.kind === 'and' ? ' & ' : ' | ');
      case 'iff':
        return chain([formula.left, formula.right], ' <=> ');
      case 'forall':
      case 'exists': {
        const { kind, variables, body } = formula;
        const prefix = `${kind === 'forall' ? '!' : '?'}[${variables.map(declare).join(', ')}]: `;
        const isEquation = body.kind === 'literal' && signature.isEquality(body.atom[0]);
        return isEquation ? [prefix, '(', body, ')'] : [prefix, ...unit(body)];
      }
    }
  }

  let text = '';
  const pending: Piece[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') text += piece;
    else for (const each of layOut(piece).reverse()) pending.push(each);
  }
  return text;
}

function chain(operands: readonly Formula[], connective: string): Piece[] {
  return operands.flatMap((operand, i) => (i === 0 ? unit(operand) : [connective, ...unit(operand)]));
}

function unit(formula: Formula): Piece[] {
  return formula.kind === 'and' || formula.kind === 'or' || formula.kind === 'iff' ? ['(', formula, ')'] : [formula];
}
