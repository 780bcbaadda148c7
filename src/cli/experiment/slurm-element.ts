/** The program that one element of a Slurm job array runs. If a signal ends it, its guard kills the prover. */
import { runElement } from '../../experiment/slurm/element';
import { nodeCommand } from '../bundle';

runElement(process.argv[2], nodeCommand('parc')).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
