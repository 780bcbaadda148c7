import { idleSettings } from '../settings/dependencies';
import type { LevelFlag } from '../settings/level-flags';
import { formatSettings } from '../settings/spec';
import type { Strategy } from '../settings/table';
import type { EvidenceOptions } from './evidence';

export const MODEL_QUERIES =
  'get-model and get-value get a response only with --output-format smtlib, and only if a model is found.';

export const IDLE_NETWORK = 'The network has no effect, since no strategy of this run has learned-picks above 0.';

/** Names each option that has no effect beside the others. Without a strategy, the run has a schedule. */
export function remarksOnOptions(
  strategy: Strategy | undefined,
  levelFlags: readonly LevelFlag[],
  { explain, proofFormat, modelFormat }: EvidenceOptions,
): string[] {
  const remarks: string[] = [];
  const note = (option: string, circumstance: string): void =>
    void remarks.push(`${option} has no effect ${circumstance}.`);
  if (strategy) {
    for (const { key, causes } of idleSettings(strategy))
      note(`The setting ${formatSettings(strategy, [key])}`, `with ${formatSettings(strategy, causes)}`);
  }
  const seeksModels = strategy?.method === 'models';
  if (strategy && strategy.method !== 'saturation')
    for (const { level, on } of levelFlags) if (on) note(`The level ${level}`, `with method=${strategy.method}`);
  const isForModels = proofFormat === 'text' && modelFormat === undefined;
  if (proofFormat !== 'tstp' && ((seeksModels && !isForModels) || !explain))
    note(`The proof format ${proofFormat}`, explain ? 'with method=models' : 'when no proof is printed');
  if (modelFormat === 'interpretation' && (strategy?.method === 'saturation' || !explain))
    note(`The model format ${modelFormat}`, explain ? 'with method=saturation' : 'when no model is printed');
  return remarks;
}
