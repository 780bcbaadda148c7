import { clausify } from '../../preprocess/clausify';
import { formatProblem } from '../../proof/problem-text';
import type { ClausifyJob } from '../job';
import { readStatements } from './input';
import { serve } from './serve';

serve(async (job: ClausifyJob) => ({ status: 'Success', clauses: formatProblem(clausify(await readStatements(job))) }));
