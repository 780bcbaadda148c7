/** Jobs can be followed only on the cluster that `squeue` and `scancel` talk to, so none may go to another. */
import { ExperimentError } from '../error';

/** `-M`, also after flags that take no value, and the long forms. */
const CLUSTER_OPTION = /^(-[HOQsvW]*M|--clusters?(=|$))/;

export function assertNoClusterIn(sbatchOptions: readonly string[]): void {
  if (sbatchOptions.some((word) => CLUSTER_OPTION.test(word))) throw elsewhere('--sbatch');
  // One cluster in this variable is fine, since all of Slurm's commands then talk to that one.
  if (/,|^all$/i.test(process.env.SLURM_CLUSTERS ?? '')) throw elsewhere('SLURM_CLUSTERS', 'Name just one there');
}

/** Only sbatch reads SBATCH_CLUSTERS, so it could submit to a cluster that squeue and scancel do not see. */
export function assertSubmittingTo(cluster: string | undefined): void {
  const chosen = process.env.SBATCH_CLUSTERS;
  if (chosen && isOtherThan(cluster, chosen)) throw elsewhere('SBATCH_CLUSTERS', 'Unset it, or run parc on that one');
}

export function isOtherThan(cluster: string | undefined, name: string): boolean {
  return name.toLowerCase() !== cluster?.toLowerCase();
}

export function elsewhere(sender: string, advice = 'Run parc on that one'): ExperimentError {
  return new ExperimentError(`Jobs that ${sender} sends to another cluster cannot be followed. ${advice}.`);
}
