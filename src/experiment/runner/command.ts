/** Commands that the user gives as one text. They are split as a shell would, but no shell runs them. */
import { split } from 'shlex';
import { ExperimentError, trying } from '../error';

const PLACEHOLDER = '{}';
/** `{}` or `--input={}`. Inside a longer word it may be part of a script, where a file name would become code. */
const PLACEHOLDER_WORD = /^(-[\w-]+[=:]?)?\{\}$/;
const SHELL_OPERATOR = /^(\d?[<>].*|\|\|?|&&?|;)$/;
const SCRIPT_ADVICE = `For a script, pass the file as an argument: sh -c 'prover "$1" | tail' sh {}`;

export function splitWords(text: string, option: string): string[] {
  return trying(`split ${option} into words`, () => split(text));
}

export function parseProver(text: string): string[] {
  const words = splitWords(text, '--prover');
  const operator = words.find((word) => SHELL_OPERATOR.test(word));
  if (operator)
    throw new ExperimentError(`--prover is not run by a shell, so it cannot use ${operator}. ${SCRIPT_ADVICE}`);
  const [program = '', ...args] = words;
  const places = args.filter((word) => word.includes(PLACEHOLDER));
  if (places.length === 0 || program.includes(PLACEHOLDER)) {
    throw new ExperimentError(`--prover needs a program and then {} for the problem, as in 'eprover --auto -s {}'.`);
  }
  if (!places.every((word) => PLACEHOLDER_WORD.test(word))) {
    throw new ExperimentError(`In --prover, {} must be a word of its own or an option's value. ${SCRIPT_ADVICE}`);
  }
  return words;
}

export function fillIn(prover: readonly string[], path: string): string[] {
  return prover.map((word) => word.split(PLACEHOLDER).join(path));
}
