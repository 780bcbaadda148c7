/** Reading and judging SZS statuses. */
import { statusIn as printedStatus } from '../src/experiment/runner/szs';
import { contradicts, isAnswer } from '../src/experiment/status';

export function statusIn(output: string): string {
  return printedStatus(output) ?? 'NoStatus';
}

export function verdict(status: string, known: readonly string[]): 'solved' | 'wrong' | 'unsolved' {
  if (!isAnswer(status)) return 'unsolved';
  return known.some((expected) => contradicts(status, expected)) ? 'wrong' : 'solved';
}
