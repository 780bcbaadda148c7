import { formatProblem } from '../../proof/clauses';
import { TranslatedProblem } from '../../strategy/translated';
import type { ClausifyJob } from '../job';
import { readProblemIn } from './input';
import { serve } from './serve';

serve(async (job: ClausifyJob) => {
  const input = await readProblemIn(job);
  const [task, comments] = [input.task(), [...input.remarks]];
  if (!(task instanceof TranslatedProblem)) return { status: 'Success', comments, clauses: formatProblem(task) };
  const { problem, translation } = task.clausesFor({ types: 'terms', 'type-instances': 0 });
  // The numbers in the clauses still mean what they did, though a saturation would not know all of that.
  if (translation.gap && !translation.hasNumericModels)
    comments.push(`A model of these clauses need not be one of the problem: ${translation.gap}.`);
  return { status: 'Success', comments, clauses: formatProblem(problem) };
});
