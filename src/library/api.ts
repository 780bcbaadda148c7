/** All that the package exports. The build copies this file as its type declarations, so it imports nothing. */

/**
 * Proves or refutes a problem in TPTP or SMT-LIB syntax, in a worker thread. Bad input and reached limits are results. It
 * rejects only with the reason of `options.signal`, or with what `options.onProgress` throws.
 */
export declare function prove(text: string, options?: ProveOptions): Promise<ProveResult>;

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
  /** The levels of partial redundancy: `true` is as `--crc`, and `false` as `--no-crc`. */
  readonly crc?: boolean;
  readonly croc?: boolean;
  readonly crs?: boolean;
  /** Whether the result has its proof, saturation or model. Default `true`. */
  readonly proof?: boolean;
  /** Default `tstp`. */
  readonly proofFormat?: 'tstp' | 'text' | 'dot';
  /** `interpretation` is TPTP's current form of a finite model. Default `fi`, with the roles `fi_domain` and so on. */
  readonly modelFormat?: 'fi' | 'interpretation';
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
export interface ProveResult {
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
