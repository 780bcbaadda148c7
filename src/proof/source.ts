/** The source of a step, in the forms that the TPTP grammar and its verifier GDV ask for. */

export function inference(rule: string, notes: readonly string[], parents: readonly string[]): string {
  return `inference(${rule}, [${notes.join(', ')}], [${parents.join(', ')}])`;
}

export function newSymbols(kind: 'definition' | 'skolem', names: readonly string[]): string {
  return `new_symbols(${kind}, [${names.join(', ')}])`;
}

/** TPTP has one kind of definition, so a further note tells `parc check` about those that it reads specially. */
export function definitionOf(symbol: string, purpose?: 'splitting' | 'tell_apart'): string {
  const note = purpose === undefined ? '' : `, purpose(${purpose})`;
  return `introduced(definition, [${newSymbols('definition', [symbol])}${note}], [])`;
}

export const DISTINCT_OBJECTS = 'introduced(tautology, [distinct_objects], [])';
