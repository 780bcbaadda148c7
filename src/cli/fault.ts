import type { Outcome } from './outcome';

/** V8 tells these apart from other RangeErrors only by their text. A negative length is a bug, and is left out. */
const ALLOCATION_FAILED =
  /allocation failed|Invalid typed array length: \d|Invalid string length|(Map|Set) maximum size exceeded/;

/** The outcome of an exception that is not the input's fault. */
export function outcomeOfFault(fault: unknown): Outcome {
  const error: NodeJS.ErrnoException = fault instanceof Error ? fault : new Error(String(fault));
  if (error.name === 'AuditFailure') return { status: 'Error', message: error.message };
  if (error.name === 'RangeError' && error.message.includes('call stack')) {
    return { status: 'MemoryOut', comments: ['The stack is full: a term or formula is nested too deeply.'] };
  }
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY' || ALLOCATION_FAILED.test(error.message)) {
    return { status: 'MemoryOut', comments: ['No more memory could be allocated.'] };
  }
  return { status: 'Error', message: `parc: internal error: ${error.message}` };
}
