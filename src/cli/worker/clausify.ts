import { clausify } from '../../preprocess/clausify';
import { remarksOnInput } from '../../preprocess/remarks';
import { formatProblem } from '../../proof/clauses';
import type { ClausifyJob } from '../job';
import { readStatements } from './input';
import { serve } from './serve';

serve(async (job: ClausifyJob) => {
  const statements = await readStatements(job);
  return { status: 'Success', comments: remarksOnInput(statements), clauses: formatProblem(clausify(statements)) };
});
