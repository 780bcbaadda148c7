/** Slurm's commands, for the jobs of one name. */
import { ExperimentError } from '../error';
import { runProcess } from '../runner/process';
import { assertNoClusterIn, assertSubmittingTo, elsewhere, isOtherThan } from './clusters';

const COMMAND_SECONDS = 120;
/** These variables are unset, since they would filter a listing or a cancellation, or change or delay a reply. */
const MEDDLING_VARIABLE = /^(SQUEUE_|SCANCEL_|SCONTROL_|SBATCH_WAIT$)/;

/** What each element of an array asks for. A 0 leaves the choice to the cluster. */
export interface Resources {
  readonly minutes: number;
  readonly megabytes: number;
  readonly cores: number;
}

interface ArrayRequest extends Resources {
  readonly size: number;
  /** The most elements that may run at once. */
  readonly throttle?: number;
  /** The job script and its arguments. */
  readonly script: readonly string[];
}

export interface QueuedElement {
  readonly jobId: string;
  readonly index: number;
  /** Why the element is still pending, or undefined once it has started. */
  readonly waitsFor?: string;
}

export class SlurmClient {
  private readonly ownJobs: readonly string[];
  private cluster: string | undefined;

  constructor(
    private readonly jobName: string,
    private readonly sbatchOptions: readonly string[],
  ) {
    if (!process.getuid) throw new ExperimentError("Slurm needs Unix. Run parc on one of the cluster's machines.");
    assertNoClusterIn(sbatchOptions);
    this.ownJobs = [`--name=${jobName}`, `--user=${process.getuid()}`];
  }

  /** Must be called before `submit`. Returns the size of the largest array that the cluster allows. */
  async connect(): Promise<number> {
    const config = await call(['scontrol', 'show', 'config']);
    this.cluster = /^ClusterName\s*=\s*(\S+)/m.exec(config)?.[1];
    assertSubmittingTo(this.cluster);
    const limits = [...config.matchAll(/(?:^MaxArraySize\s*|\bmax_array_tasks)=\s*(\d+)/gm)].map(([, n]) => Number(n));
    if (limits.length === 0 || limits.includes(0)) throw new ExperimentError('This cluster allows no job arrays.');
    return Math.min(...limits);
  }

  /** Returns the array's job id. */
  async submit({ size, throttle, minutes, megabytes, cores, script }: ArrayRequest): Promise<string> {
    const overridable = ['--ntasks=1', `--cpus-per-task=${cores}`, '--export=ALL', '--output=/dev/null'];
    if (minutes > 0) overridable.push(`--time=${minutes}`);
    // sbatch refuses two ways of asking for memory.
    if (megabytes > 0 && !this.sbatchOptions.some((word) => /^--mem(=|$|-per)/.test(word))) {
      overridable.push(`--mem=${megabytes}M`);
    }
    const array = `--array=0-${size - 1}${throttle ? `%${throttle}` : ''}`;
    const fixed = [array, `--job-name=${this.jobName}`, '--no-requeue', '--parsable'];
    const reply = await call(['sbatch', ...overridable, ...this.sbatchOptions, ...fixed, ...script]);
    const [, jobId, cluster] = /^(\d+)(?:;(\S*)|$)/m.exec(reply) ?? [];
    if (jobId === undefined) throw new ExperimentError(`sbatch gave no job id, but: ${reply.trim()}`);
    // A site's defaults can send jobs to another cluster, and this reply is the first place where that shows.
    if (cluster && this.cluster && isOtherThan(this.cluster, cluster)) {
      await call(['scancel', `--clusters=${cluster}`, ...this.ownJobs]);
      throw elsewhere('sbatch', `They were cancelled. Run parc on ${cluster}`);
    }
    return jobId;
  }

  /** The elements that have not ended. */
  async queue(): Promise<QueuedElement[]> {
    const listing = await call(['squeue', ...this.ownJobs, '--all', '--array', '--noheader', '--format=%F %K %T %r']);
    return [...listing.matchAll(/^(\d+) (\d+) (\S+) (.*)$/gm)].map(([, jobId, index, state, reason]) => ({
      jobId,
      index: Number(index),
      waitsFor: state === 'PENDING' ? reason : undefined,
    }));
  }

  async cancel(): Promise<void> {
    await call(['scancel', ...this.ownJobs]);
  }
}

async function call(command: readonly string[]): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MEDDLING_VARIABLE.test(name)));
  const { exitCode, exceeded, stdout, stderr } = await runProcess(command, { seconds: COMMAND_SECONDS, env });
  if (exitCode === 0) return stdout;
  throw new ExperimentError(`${command[0]} failed: ${exceeded ? `no answer in ${COMMAND_SECONDS} s` : stderr}`);
}
