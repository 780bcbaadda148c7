/**
 * The axioms that are nearest to a goal, in the manner of Meng and Paulson's relevance filter. An axiom scores by the share of
 * its symbols that are relevant, with rare symbols counting more. Each round takes the best, whose symbols become relevant too.
 *
 * SInE looks at every formula for each goal. This index is built once, and a goal then costs only what lies near it.
 */

/** How many axioms each round takes. A selection is given out after each group of rounds. */
const ROUNDS = [
  [6, 6],
  [16, 16, 32],
  [64, 128, 256],
];

/** A symbol leads to at most this many axioms. */
const MOST_PER_SYMBOL = 300;

export class RelevanceIndex {
  private readonly weights = new Map<string, number>();
  private readonly axiomsWith = new Map<string, number[]>();

  /** Each axiom is given by its symbols, without repeats. */
  constructor(private readonly axioms: readonly (readonly string[])[]) {
    const { axiomsWith, weights } = this;
    axioms.forEach((symbols, axiom) => {
      for (const symbol of symbols) if (!axiomsWith.get(symbol)?.push(axiom)) axiomsWith.set(symbol, [axiom]);
    });
    for (const [symbol, { length }] of axiomsWith) weights.set(symbol, 1 / Math.log2(1 + length));
    // A common symbol keeps its general rules. An axiom that has rarer symbols can be reached through those.
    const totals = axioms.map((symbols) => this.weightOf(symbols));
    for (const list of axiomsWith.values())
      if (list.length > MOST_PER_SYMBOL) list.sort((a, b) => totals[a] - totals[b]).length = MOST_PER_SYMBOL;
  }

  has(symbol: string): boolean {
    return this.weights.has(symbol);
  }

  /** Growing sets of axioms, by their indexes in ascending order. */
  *selections(goalSymbols: Iterable<string>): Generator<number[]> {
    const relevant = new Set<string>();
    const candidates = new Set<number>();
    const chosen = new Set<number>();
    const reach = (symbols: Iterable<string>): void => {
      for (const symbol of symbols) {
        if (relevant.has(symbol)) continue;
        relevant.add(symbol);
        for (const axiom of this.axiomsWith.get(symbol) ?? []) if (!chosen.has(axiom)) candidates.add(axiom);
      }
    };
    reach(goalSymbols);
    for (const rounds of ROUNDS) {
      for (const count of rounds) {
        const best = this.best(candidates, relevant, count);
        for (const axiom of best) {
          chosen.add(axiom);
          candidates.delete(axiom);
        }
        for (const axiom of best) reach(this.axioms[axiom]);
      }
      yield [...chosen].sort((a, b) => a - b);
      if (candidates.size === 0) return;
    }
  }

  private best(candidates: Iterable<number>, relevant: ReadonlySet<string>, count: number): number[] {
    const scored = Array.from(candidates, (axiom) => {
      const symbols = this.axioms[axiom];
      return { axiom, score: this.weightOf(symbols.filter((each) => relevant.has(each))) / this.weightOf(symbols) };
    });
    scored.sort((a, b) => b.score - a.score);
    return scored.slice(0, count).map(({ axiom }) => axiom);
  }

  private weightOf(symbols: readonly string[]): number {
    return symbols.reduce((sum, symbol) => sum + (this.weights.get(symbol) as number), 0);
  }
}
