/** All that the package exports. The build copies this file as its type declarations, so it imports nothing. */

/**
 * Proves or refutes a problem in TPTP, SMT-LIB or Prover9 syntax, in a worker thread. Bad input and reached limits are
 * results. It rejects only with the reason of `options.signal`, or with what `options.onProgress` throws.
 */
export declare function prove(text: string, options?: ProveOptions): Promise<ProveResult>;

/** Reads axioms once, for many goals. If they cannot be read, the theory says why, and so does each of its results. */
export declare function load(text: string, options?: LoadOptions): Promise<Theory>;

/** Verifies a proof or a model, as `parc check` does. `output` is what parc printed, a `proof` or `model`, or a whole result. */
export declare function check(
  text: string,
  output: string | ProveResult | null,
  options?: ReadOptions,
): Promise<CheckResult>;

/**
 * TPTP text, into which values can be put safely. A string becomes one name, whatever it holds: `Alice` is no variable. A number
 * becomes a numeral, and an array its elements with commas between them. It throws a `TypeError` for a value that has no such form.
 */
export declare function tptp(strings: TemplateStringsArray, ...values: readonly TptpValue[]): string;

export type TptpValue = string | number | bigint | boolean | Term | readonly TptpValue[];

/** The options that say how a text is read, and for how long. */
export type ReadOptions = Pick<ProveOptions, 'name' | 'inputFormat' | 'include' | 'timeLimit' | 'signal'>;
export type LoadOptions = ReadOptions;

export interface Theory extends Pick<ProveResult, 'comments' | 'message'> {
  readonly status: 'Success' | Status;
  readonly error: ErrorDetail | null;
  /**
   * As `prove` on the axioms followed by `goal`, which holds further statements, or else one bare formula. That formula is
   * a question if it starts with `?`, and a conjecture otherwise.
   */
  prove(goal: string, options?: Omit<ProveOptions, 'inputFormat' | 'include'>): Promise<ProveResult>;
}

export interface CheckResult extends Pick<ProveResult, 'comments' | 'message'> {
  /** `NotVerified` if no fault was found, but the evidence is beyond the checker. */
  readonly status: 'VerifiedGood' | 'VerifiedBad' | 'NotVerified' | Status;
  /** The first step that fails or cannot be judged, and why. */
  readonly step: string | null;
  readonly reason: string | null;
  readonly error: ErrorDetail | null;
}

export interface ProveOptions {
  /** What the result, the proof and error messages call the problem. Default `problem`. */
  readonly name?: string;
  /** The language of the text. By default its content and the extension of `name` tell. */
  readonly inputFormat?: 'tptp' | 'smtlib' | 'prover9';
  /** In seconds, from when the search gets a thread. Default 60; 0 means none. */
  readonly timeLimit?: number;
  /** In units of the work counter, which are the same on any machine. */
  readonly workLimit?: number;
  /** In MB, of the searching thread. Default 4096; 0 means none. Browsers do not tell, so there it has no effect. */
  readonly memoryLimit?: number;
  /** A SPEC, to run one strategy in place of a schedule. */
  readonly strategy?: string;
  /** The name of a built-in schedule, or the parsed JSON of one that `parc tune` wrote. */
  readonly schedule?: string | object;
  /** The parsed JSON of a network that `parc tune --train` wrote, for the learned clause evaluation. */
  readonly network?: object;
  /** The levels of partial redundancy: `true` is as `--crc`, and `false` as `--no-crc`. */
  readonly crc?: boolean;
  readonly croc?: boolean;
  readonly crs?: boolean;
  /** Whether the result has its proof, saturation or model. Default `true`. */
  readonly proof?: boolean;
  /** Default `tstp`. With `text`, a model is in tables unless `modelFormat` is given. */
  readonly proofFormat?: 'tstp' | 'text' | 'dot';
  /** `interpretation` is TPTP's current form of a finite model. Default `fi`, with the roles `fi_domain` and so on. */
  readonly modelFormat?: 'fi' | 'interpretation';
  /** Whether to decide each conjecture alone. */
  readonly eachGoal?: boolean;
  /** How many answers to a question to seek. */
  readonly answers?: number | 'all';
  /** Clauses, lemmas or an earlier proof, as text. Clauses that subsume one of them are preferred. */
  readonly hints?: string | null;
  /** Whether the result has `lemmas`. */
  readonly lemmas?: boolean;
  /** The term ordering in the problem's own symbols, as in `inv>mult>e` and `mult=2,e=1`. */
  readonly precedence?: string;
  readonly weight?: string;
  /** To seek only finite models, of sizes such as `2..8`. */
  readonly modelSizes?: string;
  /** Whether to verify each redundancy formula and each skipped inference. */
  readonly audit?: boolean;
  /** Gives the text of an included file, or `undefined` if there is none. It is asked once for each name. */
  readonly include?: (name: string) => string | undefined | PromiseLike<string | undefined>;
  /** Stops the search at once. */
  readonly signal?: AbortSignal;
  /** Called when the search has begun, and then at most 50 times a second. */
  readonly onProgress?: (statistics: Statistics) => void;
}

/**
 * The object that `parc --json` prints. A result has every field. Those that the first release lacked are optional in the
 * type, so that code which builds such an object still compiles.
 */
export interface ProveResult extends EvidenceData {
  /** Raised only when a field goes or changes its meaning. */
  readonly version: number;
  readonly problem: string;
  readonly status: Status;
  readonly seconds: number;
  /** The SPEC that repeats the answer. */
  readonly strategy: string | null;
  /** The levels of partial redundancy that this strategy has on. */
  readonly levels?: readonly ('crc' | 'croc' | 'crs')[] | null;
  /** Like a saturation or a model, it ends in a comment that says so if a limit has cut it short. */
  readonly proof: string | null;
  /** For a question: tuples of terms for its variables, of which at least one satisfies it. */
  readonly answers: readonly (readonly string[])[] | null;
  /** The saturated clauses as TPTP, each with its redundancy formula. */
  readonly saturation: string | null;
  /** A model as TPTP, which is finite but for its numbers. A satisfiable problem gets this or a saturation. */
  readonly model: string | null;
  /** The names of the input formulas that the proof uses. */
  readonly usedAxioms: readonly string[];
  readonly comments: readonly string[];
  /** What went wrong. */
  readonly message: string | null;
  /** Of all strategies that ran. */
  readonly statistics: Statistics;
  /** Of `strategy` alone. */
  readonly strategyStatistics?: Statistics | null;
  /** `message` as data. */
  readonly error?: ErrorDetail | null;
  /** If nothing was decided: the sizes at which there is no model. */
  readonly ruledOutSizes?: readonly number[];
  /** With the option `answers`. Each of them is an answer by itself. */
  readonly allAnswers?: readonly FoundAnswer[] | null;
  /** Whether it was shown that there is no other, but for their instances and for terms that equal them. */
  readonly hasAllAnswers?: boolean;
  /** With `eachGoal`, in the order of the text. */
  readonly goals?: readonly GoalResult[] | null;
  /** With the option `lemmas`: the best clauses that were derived from the axioms, as a TPTP file. */
  readonly lemmas?: string | null;
}

export interface GoalResult
  extends
    EvidenceData,
    Pick<ProveResult, 'status' | 'strategy' | 'levels' | 'usedAxioms' | 'comments' | 'ruledOutSizes'>,
    Pick<ProveResult, 'proof' | 'answers' | 'saturation' | 'model'> {
  readonly name: string;
}

export interface FoundAnswer {
  /** As in `answers`. A definite answer has one tuple. */
  readonly tuples: readonly (readonly string[])[];
  /** The same as data, unless it nests too deep. */
  readonly terms: Answer | null;
}

/** Each is `null` where its text is, and if that has over a million characters or nests over 500 deep. */
export interface EvidenceData {
  /** The steps of `proof` as TSTP has them. Parents come first. */
  readonly steps?: readonly ProofStep[] | null;
  /** `model` as tables. */
  readonly structure?: Structure | null;
  /** `answers` as terms. */
  readonly answerTerms?: Answer | null;
}

/** Tuples of terms for the variables of a question, of which at least one satisfies it. */
export type Answer = readonly (readonly Term[])[];

export interface ProofStep {
  readonly name: string;
  readonly role: string;
  /** An inference rule, or for a step without parents `input`, `definition` or the kind of axiom that it is. */
  readonly rule: string;
  readonly parents: readonly string[];
  /** For an input: its file, and its name there. */
  readonly source: { readonly file: string; readonly name: string } | null;
  /** The formula as TPTP. */
  readonly text: string;
  /** `null` in a typed problem for the steps that come before its translation to first-order logic. */
  readonly formula: Formula | null;
}

/** In all data, a name is plain text: `Zoë`, where TPTP has `'Zo<U+EB>'`. */
export type Term =
  | { readonly kind: 'variable'; readonly name: string }
  | ({ readonly kind: 'application' } & Applied)
  /** A distinct object, which TPTP has in double quotes. */
  | { readonly kind: 'object'; readonly name: string }
  /** The name is the numeral. */
  | { readonly kind: 'number'; readonly name: string };

export interface Applied {
  readonly name: string;
  readonly args: readonly Term[];
  /** Set for a symbol of TPTP's own, such as `$sum`. */
  readonly interpreted?: true;
}

export type Formula =
  | { readonly kind: 'truth'; readonly value: boolean }
  | ({ readonly kind: 'atom' } & Applied)
  | { readonly kind: 'equation'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'not'; readonly operand: Formula }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Formula[] }
  | {
      readonly kind: 'binary';
      readonly connective: '=>' | '<=' | '<=>' | '<~>' | '~|' | '~&';
      readonly left: Formula;
      readonly right: Formula;
    }
  | {
      readonly kind: 'forall' | 'exists';
      readonly variables: readonly { readonly name: string; readonly sort: string }[];
      readonly body: Formula;
    };

/** A model as plain data, in the user's own names. */
export interface Structure {
  /** The finite sorts. Those of numbers have none, and neither has `$o`, whose values as arguments are `false` and `true`. */
  readonly domains: readonly Domain[];
  readonly symbols: readonly Table[];
  /** `null` if the problem has no conjecture, or if it would take too long to tell which one is false. */
  readonly counterexample: Counterexample | null;
}

export interface Domain {
  readonly sort: string;
  /** `0`, `1`, …, unless distinct objects or constructors name them. */
  readonly elements: readonly string[];
}

/** An element or a number, or a truth value for a symbol of the sort `$o`. */
export type TableValue = string | boolean;

export interface Table {
  readonly name: string;
  readonly argumentSorts: readonly string[];
  readonly sort: string;
  /** Without numbers among the argument sorts there is one for all arguments, of which the last runs fastest. */
  readonly entries: readonly { readonly args: readonly string[]; readonly value: TableValue }[];
  /** The value at all other arguments, or `null` if there are none. A division is listed only for the divisor 0. */
  readonly otherwise: TableValue | null;
}

export interface Counterexample {
  /** The name of a conjecture that is false. */
  readonly goal: string;
  /** Values for its leading universal variables, under which the rest of it is false. */
  readonly assignment: readonly { readonly variable: string; readonly value: string }[];
  /** If that rest is an equation, the values of its sides. */
  readonly sides: { readonly left: string; readonly right: string } | null;
}

export interface ErrorDetail {
  /** What is wrong, without the place. */
  readonly sentence: string;
  /** Where in the input it is wrong, if anywhere. */
  readonly location: SourceLocation | null;
}

export interface SourceLocation {
  /** The problem's name, or that of an included file. */
  readonly file: string;
  /** These two count from 1. */
  readonly line: number;
  readonly column: number;
  /** The index into the text. */
  readonly offset: number;
}

/** As the SZS ontology names them. */
export type Status =
  | 'Unsatisfiable'
  | 'Satisfiable'
  | 'Theorem'
  | 'CounterSatisfiable'
  | 'Timeout'
  | 'MemoryOut'
  | 'ResourceOut'
  | 'GaveUp'
  | 'Inappropriate'
  | 'SyntaxError'
  | 'InputError'
  | 'UsageError'
  | 'Error';

export interface Statistics {
  /** Units of the work counter. */
  readonly work: number;
  /** Clauses activated. */
  readonly given: number;
  /** Conclusions of generating inferences that were built. */
  readonly generated: number;
  /** The Sup, EqRes and EqFac inferences among them. */
  readonly performed: number;
  /** Inferences skipped, each under the weakest level that explains it. */
  readonly skipped: { readonly crc: number; readonly croc: number; readonly crs: number };
  /** Disjuncts added to redundancy formulas. */
  readonly recorded: number;
  /** Orientations of equations that case analysis took out of the generating indexes. */
  readonly deadOrientations: number;
  /** Clauses whose redundancy formula became valid. */
  readonly retired: number;
  /** Clauses that were put off, because many of their instances are redundant. */
  readonly deferred?: number;
}
