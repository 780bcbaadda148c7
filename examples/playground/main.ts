/** The playground. All its use of parc is in this file; the others only show things. */
import { check, prove, type ProveOptions, type ProveResult } from 'parc';
import { showAnswer, showState } from './answer';
import { clearCheck, showCheck, showWaiting } from './checking';
import { byId } from './dom';
import { type Evidence, isCheckable, showEvidence } from './evidence';
import { chosenGoal, showGoals } from './goals';
import { ProblemPane } from './problem-pane';
import { showStatistics } from './statistics';

/** The options behind each choice of "Look for". */
const AIMS: Readonly<Record<string, ProveOptions>> = {
  any: {},
  model: { strategy: 'method=models' },
  goals: { eachGoal: true },
  answers: { answers: 'all' },
};

/** A repeated search gets this much more work than the first one did, so that the limit cannot fall on its last step. */
const SPARE_WORK = 50_000;

const form = byId('search', HTMLFormElement);
const aim = byId('aim', HTMLSelectElement);
const seconds = byId('time-limit', HTMLInputElement);
const proveButton = byId('prove', HTMLButtonElement);
const stopButton = byId('stop', HTMLButtonElement);
const errorButton = byId('go-to-error', HTMLButtonElement);
const readable = byId('readable', HTMLInputElement);
const tstp = byId('tstp', HTMLInputElement);
const outdated = byId('outdated', HTMLElement);
const { editor } = new ProblemPane({ onEdit: compareWithEditor, onPick: reset });

/** A problem as it was when Prove was pressed, and what has come of it. */
interface Job {
  readonly text: string;
  /** With its evidence in readable form. */
  result?: ProveResult;
  /** The same evidence as TSTP, once that has been needed. */
  repeated?: ProveResult;
}

let job: Job | undefined;
let running: AbortController | undefined;

async function start(signal: AbortSignal): Promise<void> {
  const current: Job = (job = { text: editor.text });
  const result = await search(current.text, { ...AIMS[aim.value], timeLimit: seconds.valueAsNumber, signal });
  current.result = result;
  showAnswer(result);
  showGoals(result.goals ?? []);
  showStatistics(result.error ? undefined : result.statistics, result.seconds);
  showChosenEvidence();
  compareWithEditor();
  if (tstp.checked) await repeatInTstp(signal);
}

function search(text: string, options: ProveOptions): Promise<ProveResult> {
  const began = performance.now();
  // A call that is aborted has no result, so only the time limit can end a search and keep what it has found.
  const loss = options.eachGoal || options.answers ? ', and loses what it has found. The time limit keeps that' : '';
  showState('Searching…', `Stop ends the search at once${loss}.`, 'busy');
  return prove(text, {
    ...options,
    proofFormat: 'text',
    onProgress: (statistics) => showStatistics(statistics, (performance.now() - began) / 1000),
  });
}

/** A call of `prove` gives one format, but a search repeats exactly, so a second call gives the same evidence in the other. */
async function repeatInTstp(signal: AbortSignal): Promise<void> {
  if (!job?.result || job.repeated) return;
  const { goals, strategy, statistics } = job.result;
  if (!(goals ?? [job.result]).some(isCheckable)) return;
  showWaiting('Repeating the search, to get TSTP…');
  job.repeated = await prove(job.text, {
    // The strategy goes straight to the evidence. The schedule would stop at a saturation, short of the model.
    ...(goals ? { eachGoal: true } : { strategy: strategy ?? undefined }),
    // An open goal would go on for ever. Unlike time, work ends this search where the first one ended.
    workLimit: statistics.work + SPARE_WORK,
    timeLimit: 0,
    signal,
  });
  clearCheck();
  showChosenEvidence();
}

/** The checker reads TSTP. It takes all goals together, since the proof of one may rest on those before it. */
async function checkEvidence(signal: AbortSignal): Promise<void> {
  await repeatInTstp(signal);
  if (!job?.repeated) return;
  showWaiting('Checking…');
  showCheck(await check(job.text, job.repeated, { timeLimit: 0, signal }));
}

function showChosenEvidence(): void {
  const chosen = (result?: ProveResult): Evidence | undefined => result?.goals?.[chosenGoal()] ?? result;
  showEvidence(chosen(job?.result), tstp.checked ? chosen(job?.repeated) : undefined);
}

function changeFormat(): void {
  showChosenEvidence();
  // Whatever is running by now gets TSTP anyway.
  if (tstp.checked && !running) void takeTurn(repeatInTstp);
}

/** Only one call runs at a time, so a new one aborts the one before it. */
async function takeTurn(action: (signal: AbortSignal) => Promise<void>): Promise<void> {
  running?.abort();
  running = new AbortController();
  stopButton.disabled = false;
  const { signal } = running;
  try {
    await action(signal);
  } catch (error) {
    // Bad input and reached limits are results. Stopping is the one rejection to expect.
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) endTurn();
  }
}

function endTurn(): void {
  running?.abort();
  running = undefined;
  // A disabled button would drop the keyboard's focus.
  if (document.activeElement === stopButton) proveButton.focus();
  stopButton.disabled = true;
}

function stop(): void {
  endTurn();
  if (!job?.result) return showState('Stopped', 'You stopped the search before it had finished.', 'open');
  // Only the change of format or the check was stopped, so the answer stays.
  if (!job.repeated) readable.checked = true;
  clearCheck();
}

function reset(): void {
  endTurn();
  job = undefined;
  showState('Ready', 'Press Prove. The search runs in this browser, and the problem is sent nowhere.', 'idle');
  showStatistics(undefined, 0);
  showGoals([]);
  showEvidence(undefined);
  clearCheck();
  compareWithEditor();
}

/** An answer, and the place of an error, hold only for the text that was given to `prove`. */
function compareWithEditor(): void {
  const isOutdated = job !== undefined && job.text !== editor.text;
  const error = isOutdated ? undefined : job?.result?.error;
  if (error?.location) editor.markError(error.sentence, error.location.offset);
  else editor.clearError();
  errorButton.hidden = !error?.location;
  outdated.hidden = !isOutdated;
}

function proveOnShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  // This keeps the editor from adding a line.
  event.preventDefault();
  form.requestSubmit();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  reset();
  void takeTurn(start);
});
addEventListener('keydown', proveOnShortcut, { capture: true });
stopButton.addEventListener('click', stop);
errorButton.addEventListener('click', () => editor.goToError());
byId('formats', HTMLElement).addEventListener('change', changeFormat);
byId('goals', HTMLElement).addEventListener('change', showChosenEvidence);
byId('check', HTMLButtonElement).addEventListener('click', () => void takeTurn(checkEvidence));
reset();
