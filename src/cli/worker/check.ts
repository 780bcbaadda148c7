import { checkProof } from '../../check/proof';
import type { Verdict } from '../../check/verdict';
import { readFirstOrder } from '../../library/input';
import { loadBundle } from '../bundle';
import type { CheckJob } from '../job';
import type * as Typed from './check-typed';
import { problemSource, readSource } from './input';
import { serve } from './serve';

async function verdictOn(job: CheckJob): Promise<Verdict> {
  const source = await problemSource(job);
  const input = await readFirstOrder(source);
  if (input) return checkProof(input.statements, await readSource(job.outputPath));
  const { readTyped, checkTypedProof } = loadBundle('check-typed') as typeof Typed;
  return checkTypedProof(await readTyped(source), await readSource(job.outputPath));
}

serve(async (job: CheckJob) => {
  const verdict = await verdictOn(job);
  const [evidence, parts] = verdict.isModel ? ['model', 'Formulas'] : ['proof', 'Steps'];
  if (verdict.ok)
    return { status: 'VerifiedGood', comments: [`The ${evidence} holds. ${parts} checked: ${verdict.steps}.`] };
  const where = verdict.step === undefined ? '' : ` at step ${verdict.step}`;
  if (verdict.isUndecided)
    return { status: 'NotVerified', comments: [`parc cannot judge this${where}: ${verdict.reason}`] };
  return { status: 'VerifiedBad', comments: [`The ${evidence} fails${where}: ${verdict.reason}`] };
});
