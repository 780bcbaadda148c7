/** To Prover9 `0` and `1` are plain constants, and to Mace4 two elements of the domain. */
import { headingsOf, type Outline } from './outline';
import { SIZES } from './requests';

/** The axiom that says what Mace4 takes for granted. */
export const DISTINCT_NUMERALS = 'distinct_numerals';

/** Prover9 refuses these options, outside `if(Mace4)`. */
const ONLY_MACE4: readonly string[] = [
  ...SIZES,
  ...['increment', 'iterate', 'iterate_primes', 'iterate_nonprimes', 'max_models', 'max_seconds_per'],
  ...['print_models', 'print_models_tabular', 'selection_order', 'selection_measure', 'skolems_last', 'lnh', 'negprop'],
  ...['neg_assign', 'neg_assign_near', 'neg_elim', 'neg_elim_near', 'verbose', 'trace'],
];

export function isNumeral(symbol: string): boolean {
  return /^(0|[1-9]\d*)$/.test(symbol);
}

/** Such a file has no meaning but Mace4's. Any other gets Prover9's, under which a proof holds for both. */
export function isOnlyForMace4(outline: Outline): boolean {
  const hasOption = outline.options.some(({ args }) => ONLY_MACE4.includes(args[0].symbol));
  return hasOption || headingsOf(outline, 'distinct').length > 0;
}
