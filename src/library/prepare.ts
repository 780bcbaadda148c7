/** From a file to what the strategies are given. */
import { clausify } from '../preprocess/clausify';
import { remarksOnInput } from '../preprocess/remarks';
import { type Task, TranslatedProblem } from '../strategy/translated';
import { type ProblemSource, readFirstOrder } from './input';
import { MODEL_QUERIES } from './remarks';
import type { translatorFor } from './translate';

/** `onRemarks` is called as soon as the problem has been read. */
export async function readTask(
  source: ProblemSource,
  translate: typeof translatorFor,
  onRemarks?: (remarks: readonly string[]) => void,
): Promise<Task> {
  const input = await readFirstOrder(source);
  if (input) {
    onRemarks?.([...input.remarks, ...remarksOnInput(input.statements)]);
    return clausify(input.statements);
  }
  const translator = await translate(source);
  const { remarks, asksForModel } = translator.problem;
  onRemarks?.(asksForModel ? [...remarks, MODEL_QUERIES] : remarks);
  return new TranslatedProblem(translator);
}
