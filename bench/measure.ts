/** Running a program and measuring it. */
import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const PARC = fileURLToPath(new URL('../dist/parc.js', import.meta.url));

export interface Run {
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
}

export function run([program, ...args]: readonly string[], input = ''): Run {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new Error(`Cannot run ${program}: ${error.message}`);
  return { exitCode: status, stdout, stderr, seconds: (performance.now() - start) / 1000 };
}

/** Also finds the peak memory, which takes GNU time, and kills a program that overruns. */
export function measure(command: readonly string[], killAfterSeconds: number): Run & { readonly megabytes: number } {
  const limited = ['timeout', '--foreground', '--signal=KILL', String(killAfterSeconds), ...command];
  const result = run(['time', '--format=%M', ...limited]);
  return { ...result, megabytes: Number(/(\d+)\n$/.exec(result.stderr)?.[1]) / 1024 };
}

export interface Measurement {
  readonly stdout: string;
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs a program on the first core, which others may share. Its `seconds` are processor time. */
export function measureOnCore(command: readonly string[]): Promise<Measurement> {
  const args = ['--format=%U %S %M', 'taskset', '--cpu-list', '0', ...command];
  return new Promise((resolve, reject) => {
    execFile('time', args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      const [user, system, kilobytes] = stderr.trimEnd().split(/\s/).slice(-3).map(Number);
      if (stdout === '') reject(new Error(`Cannot measure ${command.join(' ')}: ${error?.message ?? stderr}`));
      else resolve({ stdout, seconds: user + system, megabytes: kilobytes / 1024 });
    });
  });
}

/** NaN when there are no values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function rounded(value: number, digits = 0): number {
  return Number(value.toFixed(digits));
}
