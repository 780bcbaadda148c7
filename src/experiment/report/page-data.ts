/** The results as they are embedded in the page. To keep it small, each pair of status and grade is stored once. */
import type { RunComparison } from './comparison';
import type { Grade } from './grade';
import { escapeControls } from './table';

interface GradedStatus {
  readonly status: string;
  readonly grade: Grade;
}

export interface PageResult extends GradedStatus {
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
  readonly outcomes: readonly GradedStatus[];
  readonly problems: readonly PageProblem<PackedResult | null>[];
}

export function pack({ runs, problems }: RunComparison): PackedData {
  const outcomes: GradedStatus[] = [];
  const numberOf = (status: string, grade: Grade): number => {
    const known = outcomes.findIndex((outcome) => outcome.status === status && outcome.grade === grade);
    return known >= 0 ? known : outcomes.push({ status, grade }) - 1;
  };
  return {
    runs: runs.map(({ name }) => escapeControls(name)),
    outcomes,
    problems: problems.map((problem) => ({
      ...problem,
      name: escapeControls(problem.name),
      results: problem.results.map((result) => {
        if (!result) return null;
        const { status, seconds, statistics } = result.record;
        return [numberOf(status, result.grade), seconds, statistics?.work ?? null];
      }),
    })),
  };
}

export function unpack({ runs, outcomes, problems }: PackedData): PageData {
  const resultOf = ([outcome, seconds, work]: PackedResult): PageResult => {
    const { status, grade } = outcomes[outcome];
    return { status, grade, seconds, work };
  };
  return {
    runs,
    problems: problems.map((problem) => ({
      ...problem,
      results: problem.results.map((result) => (result ? resultOf(result) : undefined)),
    })),
  };
}
