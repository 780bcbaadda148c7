/** `parc tune --train`. It reads the tuning state, if there is one, and leaves it as it is. */
import type { Command } from 'commander';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { ExperimentError, trying } from '../../experiment/error';
import { writeStored } from '../../experiment/files/stored';
import { Learner } from '../../experiment/learn/learner';
import { plural } from '../../experiment/lists';
import { findProblems } from '../../experiment/problems/find';
import { readState } from '../../experiment/tune/state';
import { formatNetwork } from '../../saturation/learned/file';
import { StatusLine } from './progress';
import { type CommandOutput, escapeLines, stoppable } from './run-command';
import { evaluatorFor, networkIn, type TuneFlags } from './tune-evaluator';

const ADVICE = 'The file has the network of the last round that was finished, if any was.';

export async function trainNetwork(command: Command, file: string, commandLine: string): Promise<CommandOutput> {
  const { rounds, suggest = [], scheduleWork, state: stateFile } = command.opts<TuneFlags>();
  // Only a network is overwritten, so that a slip such as `--train *.p` loses no problem.
  if (existsSync(file)) networkIn(file);
  const paths = findProblems(command.args);
  trying(`write ${file}`, () => mkdirSync(dirname(file), { recursive: true }));
  const state = readState(stateFile);
  let round = 0;
  let proofs = 0;
  const notify = (text: string): void => status.notify(escapeLines(text));
  const learner = new Learner(
    state,
    evaluatorFor(command, state, paths, notify, ADVICE).evaluator,
    suggest,
    scheduleWork,
  );
  const status = new StatusLine(() => `Round ${round} of ${rounds}, ${learner.activity}`);

  await stoppable(async (signal) => {
    try {
      while (round < rounds) {
        round++;
        const result = await learner.round(round === rounds, signal);
        if (result.network === undefined) {
          const counts = `${result.refutations} of ${result.searches} searches found a proof`;
          throw new ExperimentError(`There is nothing to learn from: ${counts}, and none met enough useless clauses.`);
        }
        ({ proofs } = result);
        writeStored(file, formatNetwork(result.network, [commandLine]));
        notify(`Round ${round}: ${result.refutations} of ${result.searches} searches found a proof`);
      }
    } finally {
      status.stop();
    }
  }, ADVICE);
  return { output: `${escapeLines(`Wrote ${file}, trained on ${plural(proofs, 'proof')}.`)}\n`, exitCode: 0 };
}
