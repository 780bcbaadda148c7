/** The conclusions and all that they rest on, parents first. Proofs are too deep for recursion. */
export function ancestry<T>(conclusions: readonly T[], parentsOf: (step: T) => readonly T[]): T[] {
  const ordered = new Set<T>();
  const pending = conclusions.toReversed();
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (ordered.has(step)) continue;
    const missing = parentsOf(step).filter((parent) => !ordered.has(parent));
    if (missing.length === 0) ordered.add(step);
    else for (const each of [step, ...missing.reverse()]) pending.push(each);
  }
  return [...ordered];
}
