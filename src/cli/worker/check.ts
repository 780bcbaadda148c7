import { checkOutput } from '../../library/checking/check';
import { loadBundle } from '../bundle';
import type { CheckJob } from '../job';
import type * as Typed from './check-typed';
import { problemSource, readSource } from './input';
import { serve } from './serve';

serve(async (job: CheckJob) =>
  checkOutput(
    await problemSource(job),
    () => readSource(job.outputPath),
    () => loadBundle('check-typed') as typeof Typed,
  ),
);
