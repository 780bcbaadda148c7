/** Grading an answer by the problem's header and the other runs' answers. Tables show the grade as "verdict". */
import type { RunRecord } from '../run-file';
import { contradicts, isAnswer, isUnverified, isWrong } from '../status';

/** An answer is `disputed` if another run says the opposite and nothing tells which of them is right. */
export type Grade = 'solved' | 'unsolved' | 'wrong' | 'disputed';

export interface Grading {
  readonly grade: Grade;
  /** What speaks against the answer. */
  readonly objection?: string;
}

/** `all` are the results of every run on the same problem. */
export function gradeResult(record: RunRecord, all: readonly RunRecord[]): Grading {
  const { status, check } = record;
  if (check === 'VerifiedBad') return { grade: 'wrong', objection: 'the checker rejected its proof' };
  if (!isAnswer(status)) return { grade: 'unsolved' };
  const expected = expectedOf([record, ...all]);
  if (contradicts(status, expected)) return { grade: 'wrong', objection: `the header says ${expected}` };

  const rivals = all.filter(
    (other) => contradicts(status, other.status) && !isWrong({ ...other, expected: expectedOf([other, ...all]) }),
  );
  if (rivals.length === 0 && isUnverified(record)) return { grade: 'unsolved' };
  if (rivals.length === 0 || check === 'VerifiedGood') return { grade: 'solved' };
  const proved = rivals.find((rival) => rival.check === 'VerifiedGood');
  if (proved) return { grade: 'wrong', objection: `another run has a verified proof of ${proved.status}` };
  return { grade: 'disputed', objection: `another run says ${rivals[0].status}` };
}

/** A problem that is `Open` in one run's copy of the library may be settled in another's. */
export function expectedOf(records: readonly RunRecord[]): string | null {
  const statuses = records.map(({ expected }) => expected).filter((status) => status !== null);
  return statuses.find(isAnswer) ?? statuses.at(0) ?? null;
}

/** A run's result on a problem, or undefined if it did not try it. The page has only the grade of a result. */
type MaybeGraded = { readonly grade: Grade } | undefined;

export type Change = 'gained' | 'lost';

export function solves(result: MaybeGraded): boolean {
  return result?.grade === 'solved';
}

export function isSuspect(result: MaybeGraded): boolean {
  return result?.grade === 'wrong' || result?.grade === 'disputed';
}

export function isShared(results: readonly MaybeGraded[]): boolean {
  return !results.includes(undefined);
}

/** A run that did not try the problem might have solved it, so every run must have tried. */
export function solvesAlone(results: readonly MaybeGraded[], run: number): boolean {
  return isShared(results) && results.every((result, other) => solves(result) === (other === run));
}

/** Nothing is gained or lost on a problem that one of the two did not try. */
export function changeOf(before: MaybeGraded, after: MaybeGraded): Change | undefined {
  if (!before || !after || solves(before) === solves(after)) return undefined;
  return solves(after) ? 'gained' : 'lost';
}
