import { hasOverrides, overridden, type Overrides } from '../../settings/overrides';
import { formatStrategy, parseStrategy } from '../../settings/spec';
import { type Task, TranslatedProblem } from '../translated';
import arithmetic from './arithmetic.json';
import builtIn from './built-in.json';
import { classOf, kindOfClass, type ProblemClass } from './classes';
import type { Schedules } from './file';
import type { ProblemKind } from './kinds';
import { defaultSlice, interleaved, type Slice, totalWork, withCompleteShare } from './plan';
import { onEachTranslation } from './polymorphic';

/** Without `schedules` they are the built-in ones, and without `kind` it is the problem's own. */
export interface ScheduleChoice extends Overrides {
  readonly schedules?: Schedules;
  readonly kind?: ProblemKind;
  /** The SPEC that found the proof which serves as hints. Under it, the same steps can be made again. */
  readonly hinted?: string;
}

const WORK_WITHOUT_SCHEDULE = 1_000_000_000;
const FIRST_HINTED_WORK = 200_000;

export function slicesFor(problem: Task, choice: ScheduleChoice): readonly Slice[] {
  const { schedules, hinted } = choice;
  const name = choice.kind ?? classOf(problem);
  const kind = kindOfClass(name);
  // No single strategy does for numbers, so a file that says nothing about them leaves them to the built-in schedule.
  const listed =
    schedules?.[name] ?? schedules?.[kind] ?? (schedules && kind !== 'arithmetic' ? [] : builtInSlices(name));
  const own = listed.length > 0 ? withCompleteShare(listed) : [defaultSlice(WORK_WITHOUT_SCHEDULE)];
  const isPolymorphic = problem instanceof TranslatedProblem && problem.translator.isPolymorphic;
  const general = isPolymorphic ? onEachTranslation(own) : own;
  const slices = hinted === undefined ? general : withHinted(general, hinted);
  if (!hasOverrides(choice)) return slices;
  const specs = new Map<string, string>();
  for (const { spec } of slices)
    if (!specs.has(spec)) specs.set(spec, formatStrategy(overridden(parseStrategy(spec), choice)));
  return slices.map(({ spec, work }) => ({ spec: specs.get(spec) as string, work }));
}

/** The strategy goes first, and then gets a third of the work. */
function withHinted(slices: readonly Slice[], spec: string): Slice[] {
  const own: Slice[] = [];
  for (let work = FIRST_HINTED_WORK; 2 * work < totalWork(slices); work *= 2) own.push({ spec, work });
  const tracks = [
    { slices: own, share: 1 / 3, delay: 0 },
    { slices, share: 2 / 3, delay: 0 },
  ];
  return [{ spec, work: FIRST_HINTED_WORK }, ...interleaved(tracks)];
}

/** A test validates the files, so that no run has to. */
export function builtInSlices(name: ProblemClass): Slice[] {
  const kind = kindOfClass(name);
  const { strategies, slices }: { strategies: string[]; slices: Partial<Record<ProblemClass, number[][]>> } =
    kind === 'arithmetic' ? arithmetic : builtIn;
  return (slices[name] ?? slices[kind] ?? []).map(([number, work]) => ({ spec: strategies[number], work }));
}
