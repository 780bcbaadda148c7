/** What the picker offers. */
import endless from './samples/endless.p';
import family from './samples/family.p';
import group from './samples/group.p';
import lattice from './samples/lattice.p';
import maximum from './samples/maximum.p';
import mistake from './samples/mistake.p';
import stack from './samples/stack.smt2';

export interface Sample {
  /** The name under which the browser stores the user's edits. */
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

export const SAMPLES: readonly Sample[] = [
  { id: 'group', title: 'A proof by equations', text: group },
  { id: 'lattice', title: 'A counter-model', text: lattice },
  { id: 'family', title: 'A question', text: family },
  { id: 'maximum', title: 'Arithmetic', text: maximum },
  { id: 'stack', title: 'An SMT-LIB script', text: stack },
  { id: 'mistake', title: 'A mistake to find', text: mistake },
  { id: 'endless', title: 'A search without end', text: endless },
  { id: 'own', title: 'Your own problem', text: '' },
];
