/** Formulas and derivations as TSTP text, in the forms that the TPTP grammar and its verifier GDV ask for. */

import { formatFormula, formatTerm, quote } from '../tptp/printer';
import type { Declaration, Derivation, NamedFormula, ProofStep } from './derivation';

export function* tstpLines({ declarations, steps }: Derivation): Generator<string> {
  for (const declaration of declarations) yield formatDeclaration(declaration);
  for (const step of steps) yield formatNamed(step, sourceOf(step));
}

export function formatNamed({ language, name, role, formula }: NamedFormula, source?: string): string {
  return `${language}(${name}, ${role}, ${formatFormula(formula)}${source === undefined ? '' : `, ${source}`}).`;
}

export function formatDeclaration(declaration: Declaration): string {
  return `tff(${declaration.name}, type, ${formatTyping(declaration)}).`;
}

export function formatTyping({ symbol, argumentSorts, resultSort }: Declaration): string {
  const product = argumentSorts.join(' * ');
  const domain = argumentSorts.length > 1 ? `(${product}) > ` : product && `${product} > `;
  return `${symbol}: ${domain}${resultSort}`;
}

function sourceOf({ rule, parents, status, input, fresh, witnesses = [], notes: further = [] }: ProofStep): string {
  if (input) return `file(${quote(input.file)}, ${input.name})`;
  if (parents.length === 0 && rule !== 'definition')
    return `introduced(tautology, [${[rule, ...further].join(', ')}], [])`;
  const kind = fresh?.purpose === 'skolem' ? 'skolem' : 'definition';
  const notes = fresh ? [`new_symbols(${kind}, [${fresh.symbols.join(', ')}])`] : [];
  if (rule === 'definition') {
    // TPTP has one kind of definition, so a further note tells `parc check` about those that it reads specially.
    if (fresh && fresh.purpose !== kind) notes.push(`purpose(${fresh.purpose})`);
    return `introduced(definition, [${notes.join(', ')}], [])`;
  }
  for (const { variable, term } of witnesses) notes.push(`skolemize(${variable}, ${formatTerm(term)})`);
  return `inference(${rule}, [${[`status(${status ?? 'thm'})`, ...notes, ...further].join(', ')}], [${parents.join(', ')}])`;
}
