import { InputFault, lineAndColumn } from '../tptp/error';
import type { ErrorDetail } from './api';
import type { Outcome } from './outcome';

/** V8 tells these apart from other RangeErrors only by their text. A negative length is a bug, and is left out. */
const ALLOCATION_FAILED =
  /allocation failed|Invalid typed array length: \d|Invalid string length|(Map|Set) maximum size exceeded/;

/** The first form is that of V8 and Safari, and the second that of Firefox. */
const STACK_FULL = /^RangeError: .*call stack|^InternalError: too much recursion/;

const TOO_DEEP = 'The stack is full: a term or formula is nested too deeply.';

/** The process is at its limit on address space, or `shortfallMb` short of what a thread needs to start. */
export class OutOfAddressSpace extends Error {
  override readonly name = 'OutOfAddressSpace';

  constructor(shortfallMb?: number) {
    const what = shortfallMb ? `is ${Math.ceil(shortfallMb)} MB too low to start a thread` : 'was reached';
    super(`The limit on address space (ulimit -v or -d) ${what}.`);
  }
}

/** Whether a larger stack might give an answer. */
export function isStackFull({ comments }: Pick<Outcome, 'comments'>): boolean {
  return comments?.[0] === TOO_DEEP;
}

/** The outcome of any exception. */
export function outcomeOfFault(fault: unknown): Outcome {
  if (fault instanceof InputFault) return { status: fault.status, message: fault.message, error: detailOf(fault) };
  const error: Error & { code?: string } = fault instanceof Error ? fault : new Error(String(fault));
  if (error.name === 'StrategyError') return { status: 'UsageError', message: error.message };
  if (error.name === 'AuditFailure') return { status: 'Error', message: error.message };
  if (error.name === 'OutOfAddressSpace') return { status: 'MemoryOut', comments: [error.message] };
  if (STACK_FULL.test(`${error.name}: ${error.message}`)) return { status: 'MemoryOut', comments: [TOO_DEEP] };
  if (error.code === 'ERR_WORKER_INIT_FAILED') {
    return { status: 'MemoryOut', comments: [`The system refused another thread: ${error.message}.`] };
  }
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY' || ALLOCATION_FAILED.test(error.message)) {
    return { status: 'MemoryOut', comments: ['No more memory could be allocated.'] };
  }
  return { status: 'Error', message: `parc: internal error: ${error.message}` };
}

function detailOf({ sentence, location }: InputFault): ErrorDetail {
  if (location === undefined) return { sentence, location: null };
  return { sentence, location: { file: location.file.path, ...lineAndColumn(location), offset: location.offset } };
}
