/** Answers as a person would type them. They are written from the data, since TPTP's text has `'Zo<U+EB>'` for `'Zoë'`. */
import type { FoundAnswer, Term } from 'parc';

/** The text stands in for an answer that nests too deep to come as data. */
export function writeAnswer({ terms, tuples }: FoundAnswer): string {
  const written = terms?.map((tuple) => tuple.map(writeTerm)) ?? tuples;
  return written.map((tuple) => (tuple.length === 1 ? tuple[0] : `(${tuple.join(', ')})`)).join(' or ');
}

function writeTerm(term: Term): string {
  if (term.kind === 'object') return quoted(term.name, '"');
  if (term.kind !== 'application') return term.name;
  // Without its quotes, the constant 'Ada' would look like a variable.
  const name = term.interpreted || /^[a-z]\w*$/.test(term.name) ? term.name : quoted(term.name, "'");
  return term.args.length === 0 ? name : `${name}(${term.args.map(writeTerm).join(', ')})`;
}

function quoted(name: string, quote: string): string {
  return quote + name.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}
