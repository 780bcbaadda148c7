/** What the picker offers. */
import endless from './samples/endless.p';
import family from './samples/family.p';
import group from './samples/group.p';
import inverses from './samples/inverses.in';
import lattice from './samples/lattice.p';
import laws from './samples/laws.p';
import maximum from './samples/maximum.p';
import mistake from './samples/mistake.p';
import stack from './samples/stack.smt2';
import trains from './samples/trains.p';

export interface Sample {
  /** The name under which the browser stores the user's edits. */
  readonly id: string;
  readonly title: string;
  readonly text: string;
  /** The choice of "Look for" that it opens with, if not the first. */
  readonly aim?: 'goals' | 'answers';
}

export const SAMPLES: readonly Sample[] = [
  { id: 'group', title: 'A proof by equations', text: group },
  { id: 'lattice', title: 'A counter-model', text: lattice },
  { id: 'laws', title: 'Several goals', text: laws, aim: 'goals' },
  { id: 'family', title: 'A question', text: family },
  { id: 'trains', title: 'All answers to a question', text: trains, aim: 'answers' },
  { id: 'maximum', title: 'Arithmetic', text: maximum },
  { id: 'stack', title: 'An SMT-LIB script', text: stack },
  { id: 'inverses', title: 'A Prover9 file', text: inverses },
  { id: 'mistake', title: 'A mistake to find', text: mistake },
  { id: 'endless', title: 'A search without end', text: endless },
  { id: 'own', title: 'Your own problem', text: '' },
];
