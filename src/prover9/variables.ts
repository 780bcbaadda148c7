/** Which names are variables, and what TPTP calls them. */
import type { UserNotation } from '../tptp/notation';

/** The rule for a name that no quantifier binds. */
export function isVariableName(name: string, hasPrologVariables: boolean): boolean {
  return (hasPrologVariables ? /^[A-Z]/ : /^[u-z]/).test(name);
}

/** Gives each of the user's variables a TPTP name of its own: `X` for `x`, or `X_2` if that is taken. */
export class VariableNames {
  /** The user's names by TPTP's. */
  readonly spellings: Map<string, string>;
  private readonly names: Map<string, string>;
  private readonly claims = new Map<string, number>();

  constructor(known: ReadonlyMap<string, string>) {
    this.spellings = new Map(known);
    this.names = new Map(Array.from(known, ([name, spelling]) => [spelling, name]));
  }

  nameOf(spelling: string): string {
    const known = this.names.get(spelling);
    if (known !== undefined) return known;
    const word = spelling.replace(/\W/g, '_');
    const stem = /^[a-z]/i.test(word) ? word[0].toUpperCase() + word.slice(1) : `V${word}`;
    let [name, count] = [stem, this.claims.get(stem) ?? 1];
    while (this.spellings.has(name)) name = `${stem}_${++count}`;
    this.claims.set(stem, count);
    this.spellings.set(name, spelling);
    this.names.set(spelling, name);
    return name;
  }
}

/**
 * Namers for derived formulas, each of which names variables as it meets them. The names obey the rule, so no constant has
 * one. The user's own come first, the customary ones among them before the rest.
 */
export function freshVariables(notation: UserNotation): () => (variable: string) => string {
  const { hasPrologVariables, operators, signs, variables } = notation;
  const customary = [...(hasPrologVariables ? 'XYZUVW' : 'xyzuvw')];
  const own = new Set([...variables.values()].filter((name) => isVariableName(name, hasPrologVariables)));
  const isFree = (name: string): boolean => !operators.has(name) && !Object.values(signs).includes(name);
  const supply = new Set([...customary.filter((name) => own.has(name)), ...own, ...customary].filter(isFree));
  const names = [...supply];
  let suffix = 0;
  const nameAt = (index: number): string => {
    while (names.length <= index) {
      const name = `${customary[0]}${++suffix}`;
      if (!supply.has(name) && isFree(name)) names.push(name);
    }
    return names[index];
  };
  return () => {
    const given = new Map<string, string>();
    return (variable) => {
      if (!given.has(variable)) given.set(variable, nameAt(given.size));
      return given.get(variable) as string;
    };
  };
}
