/** The program of a Slurm job. A signal ends it at once, and the guard of its prover then ends that. */
import { runElement } from '../../experiment/slurm/element';
import { nodeCommand } from '../bundle';

runElement(process.argv[2], nodeCommand('parc')).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
