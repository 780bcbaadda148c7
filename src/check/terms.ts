/** The checker's terms: plain immutable trees. A hash is only ever trusted to show that two terms differ. */

export interface Term {
  readonly kind: 'variable' | 'application' | 'distinct';
  readonly name: string;
  readonly args: readonly Term[];
  /** A variable stands only for terms of its own sort. */
  readonly sort: string;
  readonly ground: boolean;
  readonly hash: number;
  /** A hash that treats all variables alike, so that variants have the same shape. */
  readonly shape: number;
}

export function mix(hash: number, value: number): number {
  const product = Math.imul(Math.imul(hash, 0x01000193) + value + 1, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function hashName(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  return hash;
}

export function makeTerm(kind: Term['kind'], name: string, args: readonly Term[] = [], sort = '$i'): Term {
  let ground = kind !== 'variable';
  let hash = hashName(name);
  let shape = ground ? hash : 0;
  for (const arg of args) {
    ground &&= arg.ground;
    hash = mix(hash, arg.hash);
    shape = mix(shape, arg.shape);
  }
  return { kind, name, args, sort, ground, hash, shape };
}

/** One name at two arities is two symbols. */
export function sameHead(s: Term, t: Term): boolean {
  return s.kind === t.kind && s.name === t.name && s.sort === t.sort && s.args.length === t.args.length;
}

export function equal(s: Term, t: Term): boolean {
  return s === t || (s.hash === t.hash && sameHead(s, t) && s.args.every((arg, i) => equal(arg, t.args[i])));
}

export function mapArguments(term: Term, change: (arg: Term, index: number) => Term): Term {
  const args = term.args.map(change);
  return args.every((arg, i) => arg === term.args[i]) ? term : makeTerm(term.kind, term.name, args, term.sort);
}

export function mapVariables(term: Term, change: (variable: Term) => Term): Term {
  if (term.ground) return term;
  return term.kind === 'variable' ? change(term) : mapArguments(term, (arg) => mapVariables(arg, change));
}

/** Replaces the outermost occurrences of `old`. */
export function replaceAll(term: Term, old: Term, replacement: Term): Term {
  return equal(term, old) ? replacement : mapArguments(term, (arg) => replaceAll(arg, old, replacement));
}

export function variablesOf(term: Term, names = new Set<string>()): Set<string> {
  if (term.kind === 'variable') names.add(term.name);
  else if (!term.ground) for (const arg of term.args) variablesOf(arg, names);
  return names;
}
