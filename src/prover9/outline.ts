/**
 * The first pass over a file: its commands and lists, as trees. Formulas have to wait for a second, because the rule for
 * variables that holds at the end of the file applies to all of it.
 */
import { abridge, InputFault } from '../tptp/error';
import type { Signs, UserNotation } from '../tptp/notation';
import { closestWord } from '../tptp/spelling';
import type { SourceFile } from '../tptp/syntax';
import { declareOperators, redeclare } from './declarations';
import { inputFault, shown, syntaxFault } from './faults';
import { Grammar } from './grammar';
import { Lexer, type Token } from './lexer';
import { type List, listOpenedBy } from './lists';
import { DEFAULT_NOTATION } from './operators';
import { parseStatement } from './parser';
import { is, type Tree } from './tree';

export interface Entry {
  readonly tree: Tree;
  /** Where it starts. */
  readonly offset: number;
  readonly signs: Signs;
  /** A formula outside any list has none. */
  readonly list?: List;
}

export interface Outline {
  readonly entries: readonly Entry[];
  /** The commands that are left once the grammar has had its own. */
  readonly options: readonly Tree[];
  /** The options in `if(Mace4)`. */
  readonly mace4Options: readonly Tree[];
  /** Whether some list or declaration was meant for another program only. */
  readonly hasSkippedInput: boolean;
  readonly hasOpenComment: boolean;
  /** As it is at the end. */
  readonly grammar: Grammar;
  readonly hasPrologVariables: boolean;
}

const OPTION_ARITIES: ReadonlyMap<string, number> = new Map([
  ['set', 1],
  ['clear', 1],
  ['assign', 2],
  ['lex', 1],
  ['function_order', 1],
  ['predicate_order', 1],
  ['relation_order', 1],
  ['skolem', 1],
  ['assoc_comm', 1],
  ['commutative', 1],
]);
const COMMANDS: readonly string[] = [...OPTION_ARITIES.keys(), 'op', 'redeclare', 'if', 'formulas', 'clauses', 'list'];

const PROLOG_STYLE = 'prolog_style_variables';

/** These give a meaning to symbols that parc would take as uninterpreted. */
const INTERPRETING_FLAGS: readonly string[] = [
  'arithmetic',
  'integer_ring',
  'order_domain',
  'production',
  'eval_rewrite',
];

export function readOutline(file: SourceFile): Outline {
  return new OutlineReader(file, DEFAULT_NOTATION).read(false);
}

/** Text that goes with a problem, and starts with its notation and perhaps inside a list. It needs no last full stop. */
export function readFragment(file: SourceFile, notation: UserNotation, list?: List): Outline {
  return new OutlineReader(file, notation, list).read(true);
}

/** Of the lists for a purpose that are not empty. */
export function headingsOf({ entries }: Outline, purpose: List['purpose']): string[] {
  return [...new Set(entries.flatMap(({ list }) => (list?.purpose === purpose ? abridge(list.heading) : [])))];
}

class OutlineReader {
  private readonly grammar: Grammar;
  private readonly lexer: Lexer;
  private readonly entries: Entry[] = [];
  private readonly options: Tree[] = [];
  private readonly mace4Options: Tree[] = [];
  /** The `if(Prover9)` that are open. */
  private readonly conditions: Tree[] = [];
  /** The first formula outside any list. */
  private stray: Entry | undefined;
  private hasFormulaList = false;
  private hasSkippedInput = false;
  private hasPrologVariables: boolean;

  constructor(
    private readonly file: SourceFile,
    notation: UserNotation,
    private list?: List,
  ) {
    this.grammar = new Grammar(notation);
    this.lexer = new Lexer(file, this.grammar);
    this.hasPrologVariables = notation.hasPrologVariables;
  }

  /** As in Prover9, the end of the file also ends a list. */
  read(isFragment: boolean): Outline {
    const { entries, options, mace4Options, grammar, lexer, file } = this;
    for (let tokens = lexer.statement(); tokens; tokens = lexer.statement()) {
      const last = tokens[tokens.length - 1];
      if (isFragment && last.kind === 'end') tokens[tokens.length - 1] = { ...last, kind: 'punctuation', text: '.' };
      const tree = parseStatement(tokens, grammar, file);
      const entry = { tree, offset: tokens[0].offset, signs: grammar.signs, list: this.list };
      if (isTptp(tree))
        throw syntaxFault('this would be an atom. If it is TPTP, use --input-format tptp.', file, tree.offset);
      if (this.list) this.readInList(entry);
      else if (!this.readCommand(tree)) this.readStray(entry);
      // Only a file without lists may have bare formulas. Elsewhere they are slips, and one may be a goal.
      if (this.hasFormulaList && this.stray) throw this.strayFault(this.stray);
    }
    if (this.conditions.length > 0) throw this.unclosed(this.conditions[0]);
    const { hasSkippedInput, hasPrologVariables } = this;
    const { hasOpenComment } = lexer;
    return { entries, options, mace4Options, hasSkippedInput, hasOpenComment, grammar, hasPrologVariables };
  }

  private readInList(entry: Entry): void {
    const { tree } = entry;
    if (is(tree, 'end_of_list', 0)) {
      this.list = undefined;
    } else if (is(tree, 'formulas', 1) || is(tree, 'clauses', 1) || is(tree, 'end_if', 0) || isMisspeltEnd(tree)) {
      // Prover9 would take this for an atom, and the goals after it for assumptions.
      throw syntaxFault('`end_of_list.` has to end the list that is open here.', this.file, tree.offset);
    } else {
      this.entries.push(entry);
    }
  }

  /** Returns whether the statement is a command. */
  private readCommand(tree: Tree): boolean {
    const { grammar, file } = this;
    this.list = listOpenedBy(tree, file);
    if (this.list) this.hasFormulaList ||= this.list.holdsFormulas;
    else if (is(tree, 'op', 2) || is(tree, 'op', 3)) declareOperators(tree, grammar, file);
    else if (is(tree, 'redeclare', 2)) this.redeclare(tree);
    else if (is(tree, 'if', 1)) this.readCondition(tree);
    else if (is(tree, 'end_if', 0) && this.conditions.length > 0) this.conditions.pop();
    else if (is(tree, 'end_if', 0) || is(tree, 'end_of_list', 0)) throw this.endsNothing(tree);
    else if (isOption(tree)) this.readOption(tree);
    else if (COMMANDS.includes(tree.symbol)) throw this.wrongArity(tree);
    else return false;
    return true;
  }

  private redeclare(command: Tree): void {
    if (command.args[0].symbol.endsWith('equality') && this.entries.length > 0)
      throw inputFault('equality can be redeclared only before the first formula.', this.file, command.offset);
    redeclare(command, this.grammar, this.file);
  }

  private readOption(option: Tree): void {
    this.refuseInterpreted(option);
    const [{ symbol, offset }] = option.args;
    if (isFlag(option) && symbol === PROLOG_STYLE) this.hasPrologVariables = option.symbol === 'set';
    // Any other unknown flag is only named in a remark, but to pass over this one would change the meaning.
    else if (isFlag(option) && /^prolog/i.test(symbol))
      throw syntaxFault(`there is no flag ${shown(symbol)}. Did you mean \`${PROLOG_STYLE}\`?`, this.file, offset);
    this.options.push(option);
  }

  private refuseInterpreted({ symbol, args: [flag], offset }: Tree): void {
    if (symbol !== 'set' || !INTERPRETING_FLAGS.includes(flag.symbol)) return;
    const sentence = `parc does not handle the built-in arithmetic and evaluation of Prover9 and Mace4, which \`set(${flag.symbol})\` turns on.`;
    throw new InputFault('Inappropriate', sentence, { file: this.file, offset });
  }

  /** parc reads a file as Prover9 does. It also seeks models, so it keeps an eye on the options for Mace4. */
  private readCondition(condition: Tree): void {
    const [program] = condition.args;
    if (is(program, 'Prover9', 0)) return void this.conditions.push(condition);
    let isInList = false;
    for (let depth = 1; depth > 0;) {
      const tokens = this.lexer.statement();
      if (!tokens) throw this.unclosed(condition);
      const [{ text }] = tokens;
      if (text === 'end_of_list') isInList = false;
      else if (text === 'end_if') depth--;
      else if (isInList) this.hasSkippedInput = true;
      else if (text === 'if') depth++;
      else if (['formulas', 'clauses', 'list', 'terms'].includes(text)) isInList = true;
      else if (OPTION_ARITIES.has(text) && is(program, 'Mace4', 0)) this.readMace4Option(tokens);
      else this.hasSkippedInput = true;
    }
  }

  private readMace4Option(tokens: readonly Token[]): void {
    const option = parseStatement(tokens, this.grammar, this.file);
    if (!isOption(option)) throw this.wrongArity(option);
    this.refuseInterpreted(option);
    this.mace4Options.push(option);
  }

  private readStray(entry: Entry): void {
    this.stray ??= entry;
    this.entries.push(entry);
  }

  private strayFault({ tree, offset }: Entry): InputFault {
    const meant = tree.args.length > 0 && tree.symbol.length > 3 ? closestWord(tree.symbol, COMMANDS) : undefined;
    const clause = meant
      ? `${shown(tree.symbol)} is no command. Did you mean \`${meant}\`?`
      : 'a formula stands in a list, such as between `formulas(assumptions).` and `end_of_list.`';
    return syntaxFault(clause, this.file, offset);
  }

  private endsNothing({ symbol, offset }: Tree): InputFault {
    const { stray } = this;
    return stray ? this.strayFault(stray) : syntaxFault(`this \`${symbol}\` has nothing to end.`, this.file, offset);
  }

  private wrongArity({ symbol, offset }: Tree): InputFault {
    return syntaxFault(`the command ${shown(symbol)} takes another number of arguments.`, this.file, offset);
  }

  private unclosed({ offset }: Tree): InputFault {
    return syntaxFault('this `if` needs an `end_if.`', this.file, offset);
  }
}

function isOption({ symbol, args }: Tree): boolean {
  return OPTION_ARITIES.get(symbol) === args.length;
}

export function isFlag({ symbol }: Tree): boolean {
  return symbol === 'set' || symbol === 'clear';
}

function isTptp({ symbol, args }: Tree): boolean {
  return /^(cnf|fof|tff)$/.test(symbol) && args.length >= 3 && /axiom|hypothesis|conjecture|plain/.test(args[1].symbol);
}

function isMisspeltEnd({ symbol, args }: Tree): boolean {
  return args.length === 0 && /^end_?(of)?_?lists?$/i.test(symbol);
}
