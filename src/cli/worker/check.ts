import { checkOutput } from '../../library/checking/check';
import { loadBundle } from '../bundle';
import type { CheckJob } from '../job';
import type * as Typed from './check-typed';
import { problemSource, readSource } from './input';
import { serve } from './serve';

let typed: typeof Typed | undefined;

serve(async (job: CheckJob) =>
  checkOutput(
    await problemSource(job),
    () => readSource(job.outputPath),
    () => (typed ??= loadBundle('check-typed') as typeof Typed),
  ),
);
