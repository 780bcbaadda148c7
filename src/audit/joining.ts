import { equal, keyOf, type Tree } from './plain/tree';
import { MAX_VISITS, type Verdict } from './verdict';

/** Whether some sequences of steps lead the two sides of an equation to one term. */
export function join([left, right]: readonly Tree[], successors: (term: Tree) => Iterable<Tree>): Verdict {
  if (equal(left, right)) return 'redundant';
  const searches = [left, right].map((side) => ({ seen: new Set([keyOf(side)]), open: [side] }));
  for (let turn = 0; searches.some(({ open }) => open.length > 0); turn = 1 - turn) {
    const { seen, open } = searches[turn];
    const other = searches[1 - turn].seen;
    if (seen.size + other.size >= MAX_VISITS) return 'undecided';
    if (open.length === 0) continue;
    // Small terms come first, and of those the latest, so that a normal form is reached early.
    const best = open.reduce((found, term, i) => (term.size <= open[found].size ? i : found), 0);
    for (const next of successors(open.splice(best, 1)[0])) {
      const key = keyOf(next);
      if (other.has(key)) return 'redundant';
      if (!seen.has(key)) open.push(next);
      seen.add(key);
    }
  }
  return 'needed';
}
