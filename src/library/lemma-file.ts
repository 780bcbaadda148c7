/** Lemmas as a TPTP file, which can be given as hints or be included beside the axioms. */
import { type Lemma, MOST_LEMMAS } from '../strategy/lemmas';
import { printable } from '../tptp/printer';

const VERSION = 1;

/** The best come first. */
export function lemmaFile(lemmas: readonly Lemma[], problem: string): string {
  const ranked = new Map<string, Lemma>();
  for (const lemma of lemmas.toSorted((a, b) => a.cost - b.cost))
    if (ranked.size < MOST_LEMMAS && !ranked.has(lemma.key)) ranked.set(lemma.key, lemma);
  const best = [...ranked.values()];
  const declarations = [...new Set(best.flatMap((lemma) => lemma.declarations))];
  const isForSort = (declaration: string): number => Number(declaration.endsWith('$tType'));
  return [
    `% parc lemmas, version ${VERSION}`,
    `% Each follows from the axioms of ${printable(problem)}. There are ${best.length}.`,
    ...declarations.sort((a, b) => isForSort(b) - isForSort(a)).map((each, i) => `tff(type_${i + 1}, type, ${each}).`),
    ...best.map(({ language, formula }, i) => `${language}(lemma_${i + 1}, lemma, ${formula}).`),
    '',
  ].join('\n');
}
