/** Says what was probably meant where two operands follow each other. */
import type { InputFault } from '../tptp/error';
import type { SourceFile } from '../tptp/syntax';
import { shown, syntaxFault } from './faults';
import type { Grammar } from './grammar';
import type { Token } from './lexer';

/** The fault for the token at `index`, which follows an operand and is no infix or postfix operator. */
export function missingOperator(
  tokens: readonly Token[],
  index: number,
  grammar: Grammar,
  file: SourceFile,
): InputFault {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  const previousEnd = previous.offset + previous.text.length;
  const { negation, implication, equivalence, universal_quantification, existential_quantification } = grammar.signs;
  const quantifiers = [universal_quantification, existential_quantification];
  const fault = (clause: string, offset = token.offset): InputFault => syntaxFault(clause, file, offset);

  const run = specialRunAround(file.text, token.kind === 'special' ? token.offset : previous.offset);
  if (run === '=>' || run === '<=>') return fault(`the arrows are ${shown(implication)} and ${shown(equivalence)}.`);
  if (previous.text === '~' || previous.text === '!' || previous.text === 'not')
    return fault(`negation is written ${shown(negation)}.`, previous.offset);
  if (/[\r\n]/.test(file.text.slice(previousEnd, token.offset)))
    return fault('a statement ends with a full stop. One seems to be missing here, or else an operator.', previousEnd);
  const quantifier = tokens[index - 3]?.text;
  if (quantifiers.includes(quantifier) && previous.kind === 'word')
    return fault(`each variable has its own quantifier, as in \`${quantifier} x ${quantifier} y p(x,y)\`.`);
  if (quantifiers.includes(previous.text)) return fault('a quantifier here needs parentheses, and a plain variable.');
  if (token.kind === 'special') {
    const symbol = grammar.operators.has(token.text) ? token.text : run;
    return fault(`${shown(symbol)} is no infix operator until it is declared, as by \`op(500, infix, "${symbol}").\``);
  }
  return fault(`an operator, a comma or a full stop has to stand before ${shown(token.text)}.`);
}

/** An undeclared symbol of several characters has been cut up. */
function specialRunAround(text: string, offset: number): string {
  const before = /[-+*/\\^<>=`~?@&|!#;]*$/.exec(text.slice(Math.max(0, offset - 8), offset))?.[0];
  return `${before}${/^[-+*/\\^<>=`~?@&|!#';]*/.exec(text.slice(offset, offset + 8))?.[0]}`;
}
