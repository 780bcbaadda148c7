/** What the page says about each way in which a search can end. */
import type { Status } from 'parc';

/** It chooses the colour. */
export type Tone = 'proof' | 'model' | 'open' | 'error' | 'idle' | 'busy';

interface Meaning {
  readonly tone: Tone;
  readonly sentence: string;
}

export const MEANINGS: Readonly<Record<Status, Meaning>> = {
  Theorem: { tone: 'proof', sentence: 'The conjecture follows from the axioms.' },
  Unsatisfiable: {
    tone: 'proof',
    sentence: 'The formulas contradict each other. If one of them denies a goal, that goal is proved.',
  },
  CounterSatisfiable: {
    tone: 'model',
    sentence: 'The conjecture does not follow: it can be false while all the axioms are true.',
  },
  Satisfiable: { tone: 'model', sentence: 'The formulas can all be true together.' },
  Timeout: { tone: 'open', sentence: 'Time ran out before there was an answer. A longer search may find one.' },
  MemoryOut: { tone: 'open', sentence: 'Memory ran out before there was an answer.' },
  ResourceOut: { tone: 'open', sentence: 'The limit on work was reached before there was an answer.' },
  GaveUp: { tone: 'open', sentence: 'The search has nothing left to try, and has not settled the problem.' },
  Inappropriate: { tone: 'error', sentence: 'The problem is in a logic that parc does not handle.' },
  SyntaxError: { tone: 'error', sentence: 'The problem cannot be read.' },
  InputError: { tone: 'error', sentence: 'The problem can be read, but something in it is wrong.' },
  UsageError: { tone: 'error', sentence: 'The options do not suit the problem, or each other.' },
  Error: { tone: 'error', sentence: 'parc has failed, through no fault of the problem.' },
};
