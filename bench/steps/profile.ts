import { type Profiler, Session } from 'node:inspector';
import { loadSource } from '../../src/cli/files';
import { includeResolver } from '../../src/cli/includes';
import { clausify } from '../../src/preprocess/clausify';
import type { AdmissibleSteps } from '../../src/redundancy/admissible-steps';
import type { RedundancyEngine } from '../../src/redundancy/engine';
import type { ActiveSet } from '../../src/saturation/active';
import type { Deferral } from '../../src/saturation/clause-selection/deferral';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { readProblem } from '../../src/tptp/reader';
import type { Attempt } from '../contrast';

/** The functions through which the search enters the redundancy engine and the admissible steps. */
const ENTRIES: readonly (keyof RedundancyEngine | keyof AdmissibleSteps | keyof ActiveSet | keyof Deferral)[] = [
  'skips',
  'skipsWhenFound',
  'afterConclusion',
  'beforeActivation',
  'skipsWhenSelected',
  'analyseCases',
  'assess',
];

export interface Task {
  readonly specs: readonly string[];
  readonly workLimit: number;
}

interface Measurement extends Attempt {
  /** Samples of the CPU profile. */
  readonly search: number;
  readonly redundancy: number;
}

/** By SPEC. */
export type Measurements = Record<string, Measurement>;

export function measure(path: string, { specs, workLimit }: Task): Measurements {
  const problem = clausify(readProblem(loadSource(path), includeResolver(path, [])));
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  const measurements: Measurements = {};
  for (const spec of specs) {
    session.post('Profiler.start');
    const { status, statistics } = solve(problem, parseStrategy(spec), { workLimit, audit: false });
    // Within one thread the answer comes at once.
    session.post('Profiler.stop', (_, { profile }) => {
      measurements[spec] = {
        status,
        work: statistics.work,
        search: samplesUnder(profile, ['solve']),
        redundancy: samplesUnder(profile, ENTRIES),
      };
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
