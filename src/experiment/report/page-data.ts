/** The results as they travel inside the page: only what it shows, and no word repeated for each of them. */
import type { Comparison } from './comparison';
import { visible } from './table';
import type { Verdict } from './verdict';

interface Outcome {
  readonly status: string;
  readonly verdict: Verdict;
}

export interface PageResult extends Outcome {
  readonly seconds: number;
  readonly work: number | null;
}

export interface PageProblem<Result = PageResult | undefined> {
  readonly name: string;
  readonly domain: string | null;
  readonly rating: number | null;
  readonly expected: string | null;
  readonly results: readonly Result[];
}

export interface PageData {
  readonly runs: readonly string[];
  readonly problems: readonly PageProblem[];
}

type PackedResult = readonly [outcome: number, seconds: number, work: number | null];

export interface PackedData {
  readonly runs: readonly string[];
  readonly outcomes: readonly Outcome[];
  readonly problems: readonly PageProblem<PackedResult | null>[];
}

export function pack({ runs, problems }: Comparison): PackedData {
  const outcomes: Outcome[] = [];
  const numberOf = (status: string, verdict: Verdict): number => {
    const known = outcomes.findIndex((outcome) => outcome.status === status && outcome.verdict === verdict);
    return known >= 0 ? known : outcomes.push({ status, verdict }) - 1;
  };
  return {
    runs: runs.map(({ name }) => visible(name)),
    outcomes,
    problems: problems.map((problem) => ({
      ...problem,
      name: visible(problem.name),
      results: problem.results.map((result) => {
        if (!result) return null;
        const { status, seconds, statistics } = result.record;
        return [numberOf(status, result.verdict), seconds, statistics?.work ?? null];
      }),
    })),
  };
}

export function unpack({ runs, outcomes, problems }: PackedData): PageData {
  const resultOf = ([outcome, seconds, work]: PackedResult): PageResult => {
    const { status, verdict } = outcomes[outcome];
    return { status, verdict, seconds, work };
  };
  return {
    runs,
    problems: problems.map((problem) => ({
      ...problem,
      results: problem.results.map((result) => (result ? resultOf(result) : undefined)),
    })),
  };
}
