/** Axioms that a worker has read once, and the problems that they make with a goal. */
import { RelevanceIndex } from '../preprocess/relevance';
import { readProver9Goals } from '../prover9/reader';
import { parseStrategy } from '../settings/spec';
import { type Task, TranslatedProblem } from '../strategy/translated';
import { FRESH_NAME } from '../term/signature';
import { InputFault } from '../tptp/error';
import { formatOf, type InputFormat } from '../tptp/formats';
import type { UserNotation } from '../tptp/notation';
import { parseFile } from '../tptp/parser';
import { forEachNode } from '../tptp/parts';
import { usesPredicateAsTerm } from '../tptp/predicates';
import { type AwaitedResolver, readProblemAwaiting } from '../tptp/reader';
import { isConjecture } from '../tptp/roles';
import type { SourceFile, Statement } from '../tptp/syntax';
import type { Tree, TypedStatement } from '../txf/tree';
import { type FirstOrderInput, type ProblemSource, readFirstOrder } from './input';
import { firstOrderInput, type Input, readInput, typedInput, type TypedLoader } from './prepare';

/** With fewer axioms than this, all of them are quickly clausified. */
const LARGE_THEORY = 64;

type Parsed = Statement | TypedStatement;

export interface Query {
  /** Problems with few of the axioms, in growing size. Only a refutation counts in those. */
  narrow(): Iterable<{ readonly task: Task; readonly remarks: readonly string[] }>;
  whole(): Input;
}

export interface LoadedTheory {
  readonly remarks: readonly string[];
  /** The characters that were read, as a measure of its memory. */
  readonly size: number;
  /** For a theory in TPTP, the language of a bare goal. */
  readonly language?: 'fof' | 'tff';
  query(goal: SourceFile, resolve: AwaitedResolver): Promise<Query>;
}

/** Throws whatever fault `prove` would find in the axioms. */
export async function loadTheory(source: ProblemSource, loadTyped: TypedLoader): Promise<LoadedTheory> {
  const { file, format = formatOf(file), resolve } = source;
  if (format === 'smtlib') return loadScript(source, loadTyped);
  const firstOrder = await readFirstOrder(source);
  const input = firstOrder ? firstOrderInput(firstOrder) : typedInput(await loadTyped().readTyped(source), loadTyped);
  // The sorts of a first-order problem are checked as it is clausified.
  if (firstOrder?.statements.some((each) => each.kind === 'type' || each.language === 'tff')) input.task();
  const remarks = [...input.remarks];
  if (input.conjectures.length > 0)
    remarks.push('The axioms have a conjecture, which has to be proved with each goal.');
  const statements = firstOrder?.statements ?? (await readProblemAwaiting(file, resolve, loadTyped().parseTypedFile));
  return new IndexedTheory(source, statements, firstOrder, remarks, loadTyped);
}

/** The meaning of a script's commands depends on all before them, so it is read anew with each goal. */
async function loadScript(source: ProblemSource, loadTyped: TypedLoader): Promise<LoadedTheory> {
  const { remarks } = (await rereadWith(source, '(check-sat)', 'smtlib', loadTyped)).whole();
  return {
    remarks,
    size: source.file.text.length,
    query: (goal) => rereadWith(source, goal.text, 'smtlib', loadTyped),
  };
}

async function rereadWith(
  source: ProblemSource,
  rest: string,
  format: InputFormat,
  loadTyped: TypedLoader,
): Promise<Query> {
  const file = { ...source.file, text: `${source.file.text}\n${rest}` };
  const input = await readInput({ ...source, file, format }, loadTyped);
  return { narrow: () => [], whole: () => input };
}

class IndexedTheory implements LoadedTheory {
  readonly size: number;
  readonly language: LoadedTheory['language'];
  private readonly index: RelevanceIndex;
  private readonly axioms: Parsed[] = [];
  /** What every problem gets: hypotheses, conjectures, axioms without symbols, and the constructors of datatypes. */
  private readonly constant: Parsed[] = [];
  private readonly declarations = new Map<string, Parsed[]>();
  /** Its names that parc could give to a symbol of its own, if a selection leaves them out. */
  private readonly reservedNames: string[];
  /** The theory as the reader of richer logics has it, which a first-order one needs only for such a goal. */
  private typed: Promise<IndexedTheory> | undefined;

  constructor(
    private readonly source: ProblemSource,
    private readonly statements: readonly Parsed[],
    private readonly firstOrder: FirstOrderInput | undefined,
    readonly remarks: readonly string[],
    private readonly loadTyped: TypedLoader,
  ) {
    this.size = [...new Set(statements.map(({ file }) => file))].reduce((sum, { text }) => sum + text.length, 0);
    const isUntyped = statements.every((each) => each.kind === 'formula' && each.language !== 'tff');
    if (!firstOrder?.notation) this.language = isUntyped ? 'fof' : 'tff';
    const symbolsOfAxioms: string[][] = [];
    for (const statement of statements) {
      const symbols = symbolsIn([statement]);
      if (isDeclaration(statement) && !isAlwaysNeeded(statement))
        this.declarations.set(symbols[0], [...(this.declarations.get(symbols[0]) ?? []), statement]);
      else if (symbols.length === 0 || isAlwaysNeeded(statement)) this.constant.push(statement);
      else symbolsOfAxioms[this.axioms.push(statement) - 1] = symbols;
    }
    this.index = new RelevanceIndex(symbolsOfAxioms);
    const names = new Set([...symbolsOfAxioms.flat(), ...this.declarations.keys()]);
    this.reservedNames = [...names].filter((name) => FRESH_NAME.test(name));
  }

  async query(goal: SourceFile, resolve: AwaitedResolver): Promise<Query> {
    const notation = this.firstOrder?.notation;
    if (notation) return this.prover9Query(goal, notation);
    if (!this.firstOrder)
      return this.queryFor(await readProblemAwaiting(goal, resolve, this.loadTyped().parseTypedFile));
    try {
      const added = await readProblemAwaiting<Statement>(goal, resolve, parseFile);
      if (!usesPredicateAsTerm(this.withDeclarations(added) as Statement[])) return this.queryFor(added);
    } catch (error) {
      if (!(error instanceof InputFault && error.status === 'Inappropriate')) throw error;
    }
    return (await (this.typed ??= this.readAsTyped(resolve))).query(goal, resolve);
  }

  /** A list may bring assumptions and options, and a new numeral may have to differ from the others. Both take a new reading. */
  private async prover9Query(goal: SourceFile, notation: UserNotation): Promise<Query> {
    const { source, loadTyped } = this;
    if (goal.text.includes('end_of_list')) return rereadWith(source, goal.text, 'prover9', loadTyped);
    const goals = readProver9Goals(goal, notation);
    if (!symbolsIn(goals).some((name) => /^'\d+'$/.test(name) && !this.index.has(name))) return this.queryFor(goals);
    const stop = /\.\s*$/.test(goal.text.replace(/%.*/g, '')) ? '' : '.';
    return rereadWith(source, `formulas(goals).\n${goal.text}\n${stop}\nend_of_list.`, 'prover9', loadTyped);
  }

  private async readAsTyped(resolve: AwaitedResolver): Promise<IndexedTheory> {
    const { source, remarks, loadTyped } = this;
    const statements = await readProblemAwaiting(source.file, resolve, loadTyped().parseTypedFile);
    return new IndexedTheory(source, statements, undefined, remarks, loadTyped);
  }

  private queryFor(added: readonly Parsed[]): Query {
    return { narrow: () => this.narrowTasks(added), whole: () => this.inputOf([...this.statements, ...added]) };
  }

  private *narrowTasks(added: readonly Parsed[]): ReturnType<Query['narrow']> {
    // A new declaration could change the meaning of an axiom, or clash with one, that a selection leaves out.
    const redeclares = added.some((each) => isDeclaration(each) && this.index.has(symbolsIn([each])[0]));
    if (this.axioms.length < LARGE_THEORY || redeclares) return;
    const given = [...this.constant, ...added];
    for (const chosen of this.index.selections(symbolsIn(given.filter((each) => !isDeclaration(each))))) {
      const statements = this.withDeclarations([...chosen.map((index) => this.axioms[index]), ...given]);
      const input = this.inputOf(statements);
      const task = input.task({ reservedNames: this.reservedNames });
      if (task instanceof TranslatedProblem && this.reusesName(task, statements)) return;
      yield { task, remarks: input.remarks };
    }
  }

  /** A translation makes up names of any form, so those cannot be reserved beforehand. */
  private reusesName(task: TranslatedProblem, statements: readonly Parsed[]): boolean {
    const own = new Set(symbolsIn(statements, true));
    const { reservedNames } = task.clausesFor(parseStrategy('default')).translation;
    return [...reservedNames].some((name) => !own.has(name) && (this.index.has(name) || this.declarations.has(name)));
  }

  /** The declarations of the statements' symbols, and of the sorts in those, and then the statements. */
  private withDeclarations(statements: readonly Parsed[]): Parsed[] {
    const names = new Set(this.declarations.size > 0 ? symbolsIn(statements, true) : []);
    const declarations: Parsed[] = [];
    for (const name of names) {
      const own = this.declarations.get(name) ?? [];
      declarations.push(...own);
      for (const each of symbolsIn(own, true)) names.add(each);
    }
    return [...declarations, ...statements];
  }

  private inputOf(statements: Parsed[]): Input {
    const { firstOrder, loadTyped } = this;
    if (firstOrder) return firstOrderInput({ ...firstOrder, statements: statements as Statement[] });
    return typedInput(loadTyped().typedProblemOf(statements, this.source.file), loadTyped);
  }
}

function isDeclaration(statement: Parsed): boolean {
  return statement.kind === 'type' || statement.role === 'type';
}

function isAlwaysNeeded(statement: Parsed): boolean {
  if (statement.kind === 'type') return false;
  const { role } = statement;
  const isOfDatatype = statement.kind === 'typed' && statement.subrole !== undefined;
  return isOfDatatype || isConjecture({ role }) || role === 'negated_conjecture' || role === 'hypothesis';
}

/** In order of appearance, so a declaration starts with the symbol that it declares. TPTP's own are left out. */
function symbolsIn(statements: readonly Parsed[], withSorts = false): string[] {
  const names = new Set<string>();
  for (const statement of statements) {
    if (statement.kind === 'type') {
      for (const name of [statement.symbol, ...statement.argumentSorts, statement.resultSort]) names.add(name);
    } else if (statement.kind === 'typed') {
      addWords(statement.tree, withSorts, names);
    } else {
      forEachNode([statement.formula], (node) => {
        if ('name' in node && node.kind !== 'variable') names.add(node.name);
        if (withSorts && 'variables' in node) for (const { sort } of node.variables) names.add(sort);
      });
    }
  }
  return [...names].filter((name) => !/^\$[a-z]/.test(name));
}

/** The argument of a bound variable is its type. */
function addWords({ kind, name, args }: Tree, withSorts: boolean, names: Set<string>): void {
  if (kind === 'word') names.add(name);
  if (withSorts || kind !== 'variable') for (const arg of args) addWords(arg, withSorts, names);
}
