/** Breaks long formulas into lines, where the fewest brackets are open. */

/** With the `% ` of a comment, a line has 100 columns. */
export const PAGE_WIDTH = 98;

interface Break {
  /** Where the next line would start. */
  readonly offset: number;
  readonly cost: number;
}

/** A bracket costs more than any choice at one depth, and a break without a space more than any bracket. */
const BRACKET_COST = 3;
const UNSPACED_COST = 1e9;

const CONNECTIVE = /^([∧∨→←↔]|(&|\||->|<-|<->) )/;
const RELATION = /^([=≠≤≥]|!= )/;
/** After one of these, `'` is Prover9's postfix operator, and opens no quoted name. */
const BEFORE_POSTFIX = /[\w$)\]'"]/;

/** The first line starts with `lead`, and the others with `indent` spaces. A name is never broken. */
export function wrap(lead: string, text: string, indent: number, width = PAGE_WIDTH): string[] {
  if (lead.length + text.length <= width) return [lead + text];
  const breaks = breaksIn(text);
  const lines: string[] = [];
  let start = 0;
  for (let next = 0; next < breaks.length && lead.length + text.length - start > width; next++) {
    const room = width - lead.length;
    for (let i = next + 1; i < breaks.length && breaks[i].offset - start <= room; i++) {
      const tooShort = breaks[next].offset - start < room / 3;
      if (tooShort || breaks[i].cost <= breaks[next].cost) next = i;
    }
    lines.push(lead + text.slice(start, breaks[next].offset).trimEnd());
    start = breaks[next].offset;
    lead = ' '.repeat(indent);
  }
  return [...lines, lead + text.slice(start)];
}

function breaksIn(text: string): Break[] {
  const breaks: Break[] = [];
  let depth = 0;
  let quote = '';
  for (let i = 0; i < text.length - 1; i++) {
    const [character, following] = [text[i], text[i + 1]];
    if (quote) {
      if (character === '\\') i++;
      else if (character === quote) quote = '';
    } else if (character === '"' || (character === "'" && !BEFORE_POSTFIX.test(text[i - 1] ?? ''))) {
      quote = character;
    } else if (character === '(' || character === ')') {
      depth += character === '(' ? 1 : -1;
      if (character === '(' || following === ')') breaks.push({ offset: i + 1, cost: UNSPACED_COST });
    } else if (character === '¬' && following === '¬') {
      breaks.push({ offset: i + 1, cost: UNSPACED_COST });
    } else if (character === ' ' && /[\w'"),.:;\]¹⊤⊥⌋⌉]/.test(text[i - 1])) {
      // An operator starts a line and never ends one.
      const ahead = text.slice(i + 1, i + 5);
      const tightness = CONNECTIVE.test(ahead) ? 0 : RELATION.test(ahead) ? 1 : 2;
      breaks.push({ offset: i + 1, cost: depth * BRACKET_COST + tightness });
    }
  }
  return breaks;
}
