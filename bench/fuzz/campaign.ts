/** A run over consecutive seeds. A seed alone fixes a problem and its options. */
import { EVENTS } from '../../src/audit/counts';
import { Random } from '../../src/term/random';
import type { Problem } from '../../src/preprocess/problem';
import { stepsBehind } from '../../src/proof/input';
import { randomProblem } from './generator';
import { randomOptions } from './options';
import { problemText } from './problem';
import { shrink } from './shrink';
import { type Fault, runTrial, type Trial, type TrialSettings } from './trial';

export const DEFAULT_SETTINGS: TrialSettings = { workLimit: 600, audit: true, eprover: false };

export interface Finding {
  readonly seed: number;
  readonly fault: Fault;
  /** The shrunk problem as TPTP, with the fault in comments. */
  readonly text: string;
}

export class Campaign {
  /** For each event, the number of problems in which it happened at some level. */
  readonly tally: Record<string, number> = {};

  constructor(private readonly settings: TrialSettings) {}

  /** Returns the fault that the seed leads to, if any. */
  try(seed: number): Finding | undefined {
    const { settings } = this;
    const random = new Random(seed);
    const problem = randomProblem(random);
    const options = randomOptions(random);
    const trial = runTrial(problem, options, settings);
    for (const [event, happened] of Object.entries(eventsOf(trial))) {
      this.tally[event] = (this.tally[event] ?? 0) + Number(happened);
    }
    if (trial.fault === undefined) return undefined;
    const { kind } = trial.fault;
    const small = shrink(problem, (candidate) => runTrial(candidate, options, settings).fault?.kind === kind);
    const fault = runTrial(small, options, settings).fault ?? trial.fault;
    const header = `Seed ${seed}: ${kind}\nparc --audit --strategy ${fault.strategy}\n${fault.message}`;
    return { seed, fault, text: `${header.replace(/^/gm, '% ')}\n${problemText(small)}` };
  }
}

function eventsOf({ answers, verdicts, searched }: Trial): Record<string, boolean> {
  const statuses = answers.map(({ status }) => status);
  const statistics = answers.map((answer) => answer.statistics);
  const satisfiable = statuses.includes('Satisfiable');
  const unsatisfiable = statuses.includes('Unsatisfiable');
  const saturations = answers.filter(({ status }) => status === 'Satisfiable');
  const auditNotes = (name: string, among = answers): boolean =>
    among.some(({ comments }) => new RegExp(`[,;] ${name} [1-9]`).test(comments.join()));
  return {
    problems: true,
    unsatisfiable,
    satisfiable,
    undecided: !satisfiable && !unsatisfiable,
    'given up by an incomplete strategy': statuses.includes('GaveUp'),
    'decided by the ground oracle too': verdicts['the ground oracle'] !== undefined,
    'decided by E too': verdicts.E !== undefined,
    'with a finite model': verdicts['the model finder'] !== undefined,
    'with disjuncts': statistics.some(({ recorded }) => recorded > 0),
    'with skips by crc': statistics.some(({ skipped }) => skipped.crc > 0),
    'with skips by croc': statistics.some(({ skipped }) => skipped.croc > 0),
    'with skips by crs': statistics.some(({ skipped }) => skipped.crs > 0),
    'with dead orientations': statistics.some(({ deadOrientations }) => deadOrientations > 0),
    'with retired clauses': statistics.some(({ retired }) => retired > 0),
    'with deferred clauses': statistics.some(({ deferred }) => deferred > 0),
    'with a flattened goal':
      searched !== undefined && searched.signature.symbols.length > (searched.firstGoalName ?? Infinity),
    'with predicates eliminated by resolution': isDerivedBy(searched, /resolution$/),
    'with clauses split by names': isDerivedBy(searched, /^general_splitting$/),
    'with unfolded definitions': searched?.definitions !== undefined,
    ...Object.fromEntries(Object.values(EVENTS).map((name) => [`with ${name}`, auditNotes(name)])),
    'with claims too large to verify': auditNotes('too large to verify'),
    'saturated with disjuncts': saturations.some((each) => each.statistics.recorded > 0),
    'saturated after deferrals': saturations.some((each) => each.statistics.deferred > 0),
    'saturated after retractions': auditNotes(EVENTS.retraction, saturations),
  };
}

function isDerivedBy(problem: Problem | undefined, rule: RegExp): boolean {
  const steps = problem ? stepsBehind(problem, [...problem.clauses.keys()]) : [];
  return steps.some((step) => 'rule' in step && rule.test(step.rule));
}
