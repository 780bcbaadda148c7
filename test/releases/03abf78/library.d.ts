/** All that the package exports. The build copies this file as its type declarations, so it imports nothing. */

/**
 * Proves or refutes a problem in TPTP syntax, in a worker thread. Bad input and reached limits are results. It rejects only
 * with the reason of `options.signal`, or with what `options.onProgress` throws.
 */
export declare function prove(text: string, options?: ProveOptions): Promise<ProveResult>;

export interface ProveOptions {
  /** What the result, the proof and error messages call the problem. Default `problem`. */
  readonly name?: string;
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
  /** Whether to verify each redundancy formula and each skipped inference. */
  readonly audit?: boolean;
  /** Gives the text of an included file, or `undefined` if there is none. It is asked once for each name. */
  readonly include?: (name: string) => string | undefined | PromiseLike<string | undefined>;
  /** Stops the search at once. */
  readonly signal?: AbortSignal;
  /** Called when the search has begun, and then at most 50 times a second. */
  readonly onProgress?: (statistics: Statistics) => void;
}

/** The object that `parc --json` prints. */
export interface ProveResult {
  /** Raised only when a field goes or changes its meaning. */
  readonly version: number;
  readonly problem: string;
  readonly status: Status;
  readonly seconds: number;
  /** The SPEC that repeats the answer. */
  readonly strategy: string | null;
  readonly proof: string | null;
  /** For a question: tuples of terms for its variables, of which at least one satisfies it. */
  readonly answers: readonly (readonly string[])[] | null;
  /** The saturated clauses as TPTP, each with its redundancy formula. */
  readonly saturation: string | null;
  /** A finite model as TPTP. A satisfiable problem gets this or a saturation. */
  readonly model: string | null;
  /** The names of the input formulas that the proof uses. */
  readonly usedAxioms: readonly string[];
  readonly comments: readonly string[];
  /** What went wrong. */
  readonly message: string | null;
  readonly statistics: Statistics;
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
}
