/** The valid SZS statuses. Checking them keeps a typo in an edited file from passing for a failure to answer. */
import * as z from 'zod';
import { ANSWERS } from './status';

const NO_ANSWERS = [
  'NoSuccess Open Unknown Assumed Stopped Forced User GaveUp Incomplete Inappropriate InProgress NotTried NotTriedYet',
  'ResourceOut Timeout MemoryOut Error OSError InputError UsageError SyntaxError SemanticError TypeError NotVerified',
].flatMap((line) => line.split(' '));

export const statusSchema = oneOf([...ANSWERS, ...NO_ANSWERS], 'status');
export const answerSchema = oneOf(ANSWERS, 'answer');

function oneOf(names: readonly string[], noun: string): z.ZodType<string> {
  return z.string().refine((text) => names.includes(text), {
    error: ({ input }) => `${JSON.stringify(input)} is no SZS ${noun}, such as ${ANSWERS.join(', ')}`,
  });
}
