/** The playground. All its use of parc is in this file; the others only show things. */
import { prove, type ProveOptions, type ProveResult } from 'parc';
import { showAnswer, showState } from './answer';
import { byId } from './dom';
import { showEvidence } from './evidence';
import { ProblemPane } from './problem-pane';
import { showStatistics } from './statistics';

/** The options behind each choice of "Look for". */
const AIMS: Readonly<Record<string, ProveOptions>> = {
  any: {},
  model: { strategy: 'method=models' },
};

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
  readonly options: ProveOptions;
  readonly results: { text?: ProveResult; tstp?: ProveResult };
}

let job: Job | undefined;
let running: AbortController | undefined;

function start(): void {
  reset();
  job = { text: editor.text, options: { ...AIMS[aim.value], timeLimit: seconds.valueAsNumber }, results: {} };
  void run(job);
}

/**
 * Shows the job's result in the chosen format. A call of `prove` gives one format, but a search repeats exactly, so a second
 * call gives the same proof in the other.
 */
async function run({ text, options, results }: Job): Promise<void> {
  const proofFormat = tstp.checked ? 'tstp' : 'text';
  // The second call might be a little slower than the first, and must not lose an answer that is already shown.
  const timeLimit = (results.text ?? results.tstp) ? 0 : options.timeLimit;
  const signal = takeTurn();
  try {
    results[proofFormat] ??= await search(text, { ...options, timeLimit, proofFormat, signal });
    show(results[proofFormat]);
  } catch (error) {
    // Bad input and reached limits are results. Stopping is the one rejection to expect.
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) endTurn();
  }
}

function search(text: string, options: ProveOptions): Promise<ProveResult> {
  const began = performance.now();
  showState('Searching…', 'Stop ends the search at once.', 'busy');
  return prove(text, {
    ...options,
    onProgress: (statistics) => showStatistics(statistics, (performance.now() - began) / 1000),
  });
}

function show(result: ProveResult): void {
  showAnswer(result);
  showStatistics(result.error ? undefined : result.statistics, result.seconds);
  showEvidence(result);
  compareWithEditor();
}

/** Only one call runs at a time, so a new one aborts the one before it. */
function takeTurn(): AbortSignal {
  running?.abort();
  running = new AbortController();
  stopButton.disabled = false;
  return running.signal;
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
  const earlier = job?.results.text ?? job?.results.tstp;
  if (!earlier) return showState('Stopped', 'You stopped the search before it had an answer.', 'open');
  // Only the change of format was stopped.
  (tstp.checked ? readable : tstp).checked = true;
  show(earlier);
}

function reset(): void {
  endTurn();
  job = undefined;
  showState('Ready', 'Press Prove. The search runs in this browser, and the problem is sent nowhere.', 'idle');
  showStatistics(undefined, 0);
  showEvidence(undefined);
  compareWithEditor();
}

/** An answer, and the place of an error, hold only for the text that was given to `prove`. */
function compareWithEditor(): void {
  const isOutdated = job !== undefined && job.text !== editor.text;
  const error = isOutdated ? undefined : (job?.results.text ?? job?.results.tstp)?.error;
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
  start();
});
addEventListener('keydown', proveOnShortcut, { capture: true });
stopButton.addEventListener('click', stop);
errorButton.addEventListener('click', () => editor.goToError());
byId('formats', HTMLElement).addEventListener('change', () => job && void run(job));
reset();
