/** A finite model as TPTP formulas that have no other, up to the names of its elements. */
import { argumentsAt, type Interpretation } from '../model/interpretation';
import type { Problem } from '../preprocess/problem';
import { BOOLEAN, INDIVIDUAL, type Signature, type Sort, type SymbolId } from '../term/signature';
import { annotated, isTyped } from './clause-text';
import type { ModelFormat } from './model-formats';
import { nameSupply, typeDeclarations } from './problem-text';

const ROLES = {
  fi: { domain: 'fi_domain', function: 'fi_functors', predicate: 'fi_predicates' },
  interpretation: {
    domain: 'interpretation-domains',
    function: 'interpretation-mappings',
    predicate: 'interpretation-mappings',
  },
} as const;

/** A larger table takes several formulas, so that no line is too long to print. */
const CELLS_PER_FORMULA = 4096;

/** Its lines. The clausifier's own symbols are left out. */
export function* describeModel(
  problem: Problem,
  interpretation: Interpretation,
  format: ModelFormat,
): Generator<string> {
  const signature = interpretation.signature.copy();
  signature.symbols.length = problem.inputSymbols;
  const typed = isTyped(signature);
  // Without sorts, TPTP's interpretations have distinct objects as elements, which differ with no formula to say so.
  const hasObjects = format === 'interpretation' && !typed;
  const symbols = [...signature.symbols.keys()].filter(
    (symbol) => !signature.isEquality(symbol) && !(hasObjects && problem.distinctObjects.has(symbol)),
  );
  const elements = hasObjects ? objectElements(problem, interpretation) : constantElements(signature, interpretation);
  const nextName = nameSupply('m');
  const line = (part: keyof (typeof ROLES)[ModelFormat], conjuncts: readonly string[]): string =>
    annotated(typed ? 'tff' : 'fof', nextName(), ROLES[format][part], conjuncts.join(' & '));

  yield* typeDeclarations({ signature });
  for (const [sort, names] of elements.entries()) {
    if (names.length === 0) continue;
    const variable = typed ? `X: ${signature.sorts[sort]}` : 'X';
    const closure = `![${variable}]: (${names.map((name) => `X = ${name}`).join(' | ')})`;
    yield line('domain', [closure, ...(hasObjects ? [] : differences(names, format))]);
  }
  for (const symbol of symbols) {
    const part = signature.isPredicate(symbol) ? 'predicate' : 'function';
    const cells: string[] = [];
    for (const cell of cellsOf(interpretation, symbol, elements))
      if (cells.push(cell) === CELLS_PER_FORMULA) yield line(part, cells.splice(0));
    if (cells.length > 0) yield line(part, cells);
  }
}

/** Their names by sort. They are added to the signature. */
function constantElements(signature: Signature, { sizes }: Interpretation): string[][] {
  const newElement = (sort: Sort): string => signature.symbols[signature.fresh('e', [], sort)].name;
  return signature.sorts.map((_, sort) =>
    Array.from({ length: sort === BOOLEAN ? 0 : sizes[sort] }, () => newElement(sort)),
  );
}

/** An object of the problem can equal no other, so it has to be the name of its own value. */
function objectElements({ distinctObjects }: Problem, { signature, sizes, tables }: Interpretation): string[][] {
  const given = new Map(
    [...distinctObjects.keys()].map((object) => [tables[object][0], signature.symbols[object].name]),
  );
  const freshName = nameSupply('e', new Set([...given.values()].map((name) => name.slice(1, -1))));
  const elements = signature.sorts.map((): string[] => []);
  elements[INDIVIDUAL] = Array.from(
    { length: sizes[INDIVIDUAL] },
    (_, value) => given.get(value) ?? `"${freshName()}"`,
  );
  return elements;
}

function differences(names: readonly string[], format: ModelFormat): string[] {
  if (format === 'interpretation') return names.length > 1 ? [`$distinct(${names.join()})`] : [];
  return names.flatMap((left, i) => names.slice(i + 1).map((right) => `${left} != ${right}`));
}

function* cellsOf(
  { signature, base, tables }: Interpretation,
  symbol: SymbolId,
  elements: string[][],
): Generator<string> {
  const { name, argumentSorts, sort } = signature.symbols[symbol];
  for (const [index, value] of tables[symbol].entries()) {
    const args = argumentsAt(index, argumentSorts.length, base).map((each, i) => elements[argumentSorts[i]].at(each));
    if (args.includes(undefined)) continue;
    const cell = args.length === 0 ? name : `${name}(${args.join()})`;
    yield sort === BOOLEAN ? `${value === 1 ? '' : '~'}${cell}` : `${cell} = ${elements[sort][value]}`;
  }
}
