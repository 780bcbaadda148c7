import { type Profiler, Session } from 'node:inspector';
import { loadSource } from '../../src/cli/files';
import { includeResolver } from '../../src/cli/includes';
import { clausify } from '../../src/preprocess/clausify';
import type { AdmissibleSteps } from '../../src/redundancy/admissible-steps';
import type { RedundancyEngine } from '../../src/redundancy/engine';
import type { ActiveSet } from '../../src/saturation/active';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { readProblem } from '../../src/tptp/reader';
import { SPECS } from './variants';

/** The functions through which the search enters the redundancy engine and the admissible steps. */
const ENTRIES: readonly (keyof RedundancyEngine | keyof AdmissibleSteps | keyof ActiveSet)[] = [
  'skips',
  'skipsWhenFound',
  'afterConclusion',
  'beforeActivation',
  'skipsWhenSelected',
  'analyseCases',
];

export interface Measurement {
  readonly status: string;
  /** Samples of the CPU profile. */
  readonly search: number;
  readonly redundancy: number;
}

/** For each of `SPECS`. */
export function measure(path: string, workLimit: number): Measurement[] {
  const problem = clausify(readProblem(loadSource(path), includeResolver(path, [])));
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  const measurements: Measurement[] = [];
  for (const spec of SPECS) {
    session.post('Profiler.start');
    const { status } = solve(problem, parseStrategy(spec), { workLimit, audit: false });
    // Within one thread the answer comes at once.
    session.post('Profiler.stop', (_, { profile }) => {
      measurements.push({
        status,
        search: samplesUnder(profile, ['solve']),
        redundancy: samplesUnder(profile, ENTRIES),
      });
    });
  }
  session.disconnect();
  return measurements;
}

function samplesUnder({ nodes, samples = [] }: Profiler.Profile, names: readonly string[]): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inside = new Set(nodes.filter((node) => names.includes(node.callFrame.functionName)).map((node) => node.id));
  for (const id of inside) for (const child of byId.get(id)?.children ?? []) inside.add(child);
  return samples.filter((id) => inside.has(id)).length;
}
