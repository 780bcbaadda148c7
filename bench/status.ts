/** Reading and judging SZS statuses. */

export function statusIn(output: string): string {
  return /SZS status (\w+)/.exec(output)?.[1] ?? 'NoStatus';
}

export function isRefuted(status: string): boolean {
  return ['Theorem', 'Unsatisfiable', 'ContradictoryAxioms'].includes(status);
}

export function isSaturated(status: string): boolean {
  return ['Satisfiable', 'CounterSatisfiable'].includes(status);
}

export function verdict(status: string, known: readonly string[]): 'solved' | 'wrong' | 'unsolved' {
  if (isRefuted(status)) return known.some(isSaturated) ? 'wrong' : 'solved';
  if (isSaturated(status)) return known.some(isRefuted) ? 'wrong' : 'solved';
  return 'unsolved';
}
