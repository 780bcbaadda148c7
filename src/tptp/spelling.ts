const LONGEST_COMPARED = 40;

/** The word that was probably meant: one within a few edits, or else the only one that starts the same way. */
export function closestWord(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bound = typed.length <= 4 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bound) continue;
    const distance = editDistance(typed, candidate);
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  const completions = candidates.filter((candidate) => candidate.startsWith(typed));
  return best ?? (completions.length === 1 ? completions[0] : undefined);
}

/** The candidate that is fewest edits away, however many those are. Only the start of a long word counts. */
export function nearestWord(word: string, candidates: readonly string[]): string | undefined {
  const start = (text: string): string => text.slice(0, LONGEST_COMPARED).toLowerCase();
  let [best, least] = [closestWord(word, candidates), Infinity];
  for (const candidate of best === undefined ? candidates : []) {
    const distance = editDistance(start(word), start(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Levenshtein's distance, a row at a time. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
