/** From a file to what the strategies are given. */
import { clausify } from '../preprocess/clausify';
import { remarksOnInput } from '../preprocess/remarks';
import { type Task, type TaskOptions, TranslatedProblem } from '../strategy/translated';
import { forEachNode } from '../tptp/parts';
import { plainName } from '../tptp/printer';
import { isConjecture } from '../tptp/roles';
import type { TypedProblem } from '../typed/problem';
import { type FirstOrderInput, type ProblemSource, readFirstOrder } from './input';
import { MODEL_QUERIES } from './remarks';
import type * as Translate from './translate';

/** Loads the code for richer logics, which a first-order problem never needs. */
export type TypedLoader = () => typeof Translate;

/** A problem that has been read, in any logic. */
export interface Input extends Omit<FirstOrderInput, 'statements'> {
  readonly isTyped: boolean;
  readonly conjectures: readonly { readonly name: string; readonly role: string }[];
  symbols(): UserSymbol[];
  task(options?: TaskOptions, goal?: OneGoal): Task;
}

export interface UserSymbol {
  /** Plain, without quotes. */
  readonly name: string;
  readonly arity: number;
  readonly isPredicate: boolean;
}

/** One conjecture, with some others as lemmas. All are given by their places among the conjectures. */
export interface OneGoal {
  readonly index: number;
  readonly lemmas: readonly number[];
}

export async function readInput(source: ProblemSource, loadTyped: TypedLoader): Promise<Input> {
  const input = await readFirstOrder(source);
  return input ? firstOrderInput(input) : typedInput(await loadTyped().readTyped(source), loadTyped);
}

export function firstOrderInput({ statements, ...rest }: FirstOrderInput): Input {
  const formulas = statements.filter((statement) => statement.kind === 'formula');
  return {
    ...rest,
    isTyped: false,
    remarks: [...rest.remarks, ...remarksOnInput(statements)],
    conjectures: formulas.filter(isConjecture),
    symbols() {
      const symbols = new Map<string, UserSymbol>();
      forEachNode(
        formulas.map(({ formula }) => formula),
        (node) => {
          if (!('name' in node) || node.kind === 'variable' || node.name === '$distinct') return;
          const [arity, isPredicate] = ['args' in node ? node.args.length : 0, node.kind === 'atom'];
          symbols.set(`${isPredicate} ${arity} ${node.name}`, { name: plainName(node.name), arity, isPredicate });
        },
      );
      return [...symbols.values()];
    },
    task({ hints, ...options } = {}, goal) {
      const chosen = goal
        ? [...statements.filter(({ kind }) => kind === 'type'), ...withOneGoal(formulas, goal)]
        : statements;
      return { ...clausify(chosen, options), hints };
    },
  };
}

export function typedInput(problem: TypedProblem, loadTyped: TypedLoader): Input {
  const { formulas, remarks, asksForModel, signature, spell } = problem;
  return {
    isTyped: true,
    hints: [],
    requests: {},
    remarks: asksForModel ? [...remarks, MODEL_QUERIES] : [...remarks],
    conjectures: formulas.filter(isConjecture),
    symbols: () =>
      Array.from(signature.symbols.values(), ({ name, argumentTypes, resultType }) => ({
        name: plainName(spell(name)),
        arity: argumentTypes.length,
        isPredicate: resultType.kind === 'application' && resultType.symbol.name === '$o',
      })),
    task(options, goal) {
      const { Translator } = loadTyped();
      const chosen = goal ? { ...problem, formulas: withOneGoal(formulas, goal) } : problem;
      return new TranslatedProblem(new Translator(chosen), options);
    },
  };
}

function withOneGoal<F extends { readonly role: string }>(formulas: readonly F[], { index, lemmas }: OneGoal): F[] {
  const conjectures = formulas.filter(isConjecture);
  return [
    ...formulas.filter((formula) => !isConjecture(formula)),
    ...lemmas.map((each) => ({ ...conjectures[each], role: 'lemma' })),
    conjectures[index],
  ];
}
