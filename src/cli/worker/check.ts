import { checkProof } from '../../check/proof';
import type { CheckJob } from '../job';
import { readSource, readStatements } from './input';
import { serve } from './serve';

serve(async (job: CheckJob) => {
  const verdict = checkProof(await readStatements(job), await readSource(job.outputPath));
  const [evidence, parts] = verdict.isModel ? ['model', 'Formulas'] : ['proof', 'Steps'];
  if (verdict.ok)
    return { status: 'VerifiedGood', comments: [`The ${evidence} holds. ${parts} checked: ${verdict.steps}.`] };
  const where = verdict.step === undefined ? '' : ` at step ${verdict.step}`;
  if (verdict.isUndecided)
    return { status: 'NotVerified', comments: [`parc cannot judge this${where}: ${verdict.reason}`] };
  return { status: 'VerifiedBad', comments: [`The ${evidence} fails${where}: ${verdict.reason}`] };
});
