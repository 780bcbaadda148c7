/** Verifies printed chains as a reader would: from the text alone, and with no code of the renderer or the checker. */
import { expect } from 'vitest';
import { parseStatements, PROOF_SYNTAX } from '../../src/tptp/parser';

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\$?\w+|⁻¹|[(),]|[^\s\w(),]+/g;

/** A variable is a string, and any other term is `[symbol, ...arguments]`. */
function parseTerms(text, legend) {
  const tokens = text.replace(/^[∀∃][^.]*\. /, '').match(TOKEN);
  let at = 0;
  const accept = (token) => tokens[at] === token && ++at > 0;
  const isSign = () => at < tokens.length && !/^([(),=]$|[\w'"$])/.test(tokens[at]);
  const symbolOf = (sign) => legend.get(sign) ?? `'${sign.replaceAll('\\', '\\\\')}'`;
  function primary() {
    let term;
    if (accept('(')) {
      term = expression();
      expect(tokens[at++]).toBe(')');
    } else if (/^[A-Z]/.test(tokens[at])) {
      term = tokens[at++];
    } else {
      term = [tokens[at++]];
      if (accept('(')) {
        do term.push(expression());
        while (accept(','));
        if (!accept(')')) throw new Error(`A bracket is missing in ${text}`);
      }
    }
    return accept('⁻¹') ? [legend.get('⁻¹'), term] : term;
  }
  const binary = (operand, fits) => {
    const left = operand();
    return isSign() && fits(tokens[at]) ? [symbolOf(tokens[at++]), left, operand()] : left;
  };
  const product = () => binary(primary, (sign) => sign !== '+' && sign !== '-');
  const expression = () => binary(product, (sign) => sign === '+' || sign === '-');
  const terms = [expression()];
  while (accept('=')) terms.push(expression());
  if (at < tokens.length) throw new Error(`Cannot read ${text}`);
  return terms;
}

const same = (s, t) =>
  typeof s === 'string' || typeof t === 'string'
    ? s === t
    : s.length === t.length && s.every((part, i) => same(part, t[i]));

function match(pattern, term, values) {
  if (typeof pattern === 'string') return same((values[pattern] ??= term), term);
  if (typeof term === 'string' || pattern[0] !== term[0] || pattern.length !== term.length) return false;
  return pattern.every((part, i) => i === 0 || match(part, term[i], values));
}

const isInstance = (patterns, terms, values = {}) => match(['=', ...patterns], ['=', ...terms], values);

function isRewrite(rule, s, t) {
  if (isInstance(rule, [s, t])) return true;
  if (typeof s === 'string' || typeof t === 'string' || s[0] !== t[0] || s.length !== t.length) return false;
  const differing = s.flatMap((part, i) => (same(part, t[i]) ? [] : i));
  return differing.length === 1 && isRewrite(rule, s[differing[0]], t[differing[0]]);
}

/** The equations and disequations that a TSTP proof has before its first inference on clauses. */
function premisesOf(tstp) {
  const tree = ({ kind, name, args = [] }) => (kind === 'variable' ? name : [name, ...args.map(tree)]);
  return parseStatements({ path: 'proof', text: tstp }, PROOF_SYNTAX).flatMap(({ formula, source, role }) => {
    if (!formula || role === 'conjecture' || role === 'question' || (role === 'definition' && source.name !== 'file'))
      return [];
    if (/^(superposition|demodulation|unfold_definitions)$/.test(source.args[0].name)) return [];
    while (formula.kind === 'forall') formula = formula.body;
    const atom = formula.operand ?? formula;
    const name = source.name === 'file' ? source.args[1].name : undefined;
    return atom.kind === 'equation'
      ? { name, positive: atom === formula, sides: [tree(atom.left), tree(atom.right)] }
      : [];
  });
}

export const hasChains = (text) => /^Goal \(/m.test(text);

/** Fails unless the text proves its goal from the premises of `tstp`. Returns the numbers of links and of lemmas. */
export function verifyChains(text, tstp) {
  const premises = premisesOf(tstp);
  const isPremise = (positive, sides, name) =>
    premises.some(
      (premise) =>
        premise.positive === positive &&
        [name, undefined].includes(premise.name) &&
        isInstance(premise.sides, sides) &&
        isInstance(sides, premise.sides),
    );
  const [legend, known] = [new Map(), new Map()];
  const counts = { links: 0, lemmas: 0 };
  const notation = /^Notation: (.*(?:\n {2}\S.*)*)/.exec(text)?.[1].replace(/\s+/g, ' ') ?? '';
  for (const [, sign, name] of notation.matchAll(/X ?(\S+)(?: Y)? is (\w+)/g)) legend.set(sign, name);

  const paragraphs = text.replace(/\n {6}/g, ' ').split('\n\n');
  expect(paragraphs.at(-1)).toMatch(/^Goal/);
  for (const [heading, ...lines] of paragraphs.map((paragraph) => paragraph.split('\n'))) {
    if (heading.startsWith('Axiom')) {
      for (const line of [heading, ...lines]) {
        const [, number, name, equation] = /^Axiom (\d+) \((.*?)\): (.*)/.exec(line);
        known.set(`axiom ${number} (${name})`, parseTerms(equation, legend));
        expect(isPremise(true, parseTerms(equation, legend), name), line).toBe(true);
      }
    }
    const [, number, denial, claim] = /^(?:Lemma (\d+)|Goal \((?:contradicts )?(.*?)\)): (.*)/.exec(heading) ?? [];
    if (!claim) continue;
    const sides = parseTerms(claim, legend);
    const values = {};
    while (lines[0].startsWith('  Take')) {
      const [, variable, value] = /Take (\w+) := (.*)/.exec(lines.shift());
      values[variable] = parseTerms(value, legend)[0];
    }
    const substituted = (term) =>
      typeof term === 'string' ? (values[term] ?? term) : [term[0], ...term.slice(1).map(substituted)];
    let term = substituted(sides[0]);
    if (!lines[0].startsWith('  Both sides')) expect(same(parseTerms(lines[0], legend)[0], term), heading).toBe(true);
    for (let i = 1; i < lines.length; i += 2, counts.links++) {
      const [, citation, backward] = /^ {2}= \{ by (.*?)(, right to left)? \}$/.exec(lines[i]);
      const rule = known.get(citation);
      const [next] = parseTerms(lines[i + 1], legend);
      expect(isRewrite(backward ? rule.toReversed() : rule, term, next), `${heading}, link ${(i + 1) / 2}`).toBe(true);
      term = next;
    }
    expect(same(term, substituted(sides[1])), heading).toBe(true);
    if (number) known.set(`lemma ${number}`, sides);
    else expect(isPremise(false, sides, denial), heading).toBe(true);
    if (number) counts.lemmas++;
  }
  return counts;
}
