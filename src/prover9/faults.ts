/** Every message names Prover9, since parc may have chosen this reader by the look of the text. */
import { abridge, InputFault } from '../tptp/error';
import type { SourceFile } from '../tptp/syntax';

export function syntaxFault(clause: string, file: SourceFile, offset: number): InputFault {
  return new InputFault('SyntaxError', `In Prover9's syntax, ${clause}`, { file, offset });
}

/** For text that parses, but has no meaning. */
export function inputFault(clause: string, file: SourceFile, offset: number): InputFault {
  return new InputFault('InputError', `In Prover9's syntax, ${clause}`, { file, offset });
}

export function shown(symbol: string): string {
  return `\`${abridge(symbol)}\``;
}
