/** Chooses between the notation of a textbook and the user's own. */

import { Prover9Printer } from '../prover9/printer';
import { Notation } from './notation';
import type { Operators } from './operators';

export type Writer = Pick<Notation, 'write' | 'binder'>;

/** A variable keeps its name for the life of a writer. An input in the user's notation keeps the user's names. */
export function writerFor(operators: Operators, isInput = false): Writer {
  if (!operators.user) return new Notation(operators);
  const { notation, newNamer } = operators.user;
  // The checker's terms mark a variable with the number of its copy.
  const ownName = (name: string): string => notation.variables.get(name.replace(/#\d+$/, '')) ?? name;
  return new Prover9Printer(notation, isInput ? ownName : newNamer());
}
