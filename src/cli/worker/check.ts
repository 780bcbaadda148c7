import { checkProof } from '../../check/proof';
import type { CheckJob } from '../job';
import { readSource, readStatements } from './input';
import { serve } from './serve';

serve(async (job: CheckJob) => {
  const verdict = checkProof(await readStatements(job), await readSource(job.outputPath));
  if (verdict.ok) return { status: 'VerifiedGood', comments: [`The proof holds. Steps checked: ${verdict.steps}.`] };
  const where = verdict.step === undefined ? '' : ` at step ${verdict.step}`;
  return { status: 'VerifiedBad', comments: [`The proof fails${where}: ${verdict.reason}`] };
});
