/** The script of the page: it connects the controls to the plots and to the table of problems. */
import { type PackedData, unpack } from '../page-data';
import { drawCactus } from './cactus';
import { byId, menu } from './dom';
import { createPlot } from './plot';
import { ProblemTable } from './problem-table';
import { drawScatter } from './scatter';
import './style.css';
import { SECONDS, type View, WORK } from './view';

/** The name is searched for once typing pauses for this long. */
const PAUSE_MS = 150;

const { runs, problems } = unpack(JSON.parse(byId('data', HTMLScriptElement).text) as PackedData);

const domains = [...new Set(problems.flatMap(({ domain }) => domain ?? []))].sort();
const hasWork = problems.some(({ results }) => results.some((result) => typeof result?.work === 'number'));
const runChoices = runs.map((name, run) => [name, run] as const);

const domain = menu<string | null>('domain', [['all', null], ...domains.map((name) => [name, name] as const)], draw);
const measure = menu(
  'measure',
  (hasWork ? [SECONDS, WORK] : [SECONDS]).map((choice) => [choice.key, choice] as const),
  draw,
);
const baseline = menu('baseline', runChoices, draw);
const challenger = menu('challenger', runChoices, draw, Math.min(1, runs.length - 1));
const search = byId('search', HTMLInputElement);

let pause: number | undefined;
search.addEventListener('input', () => {
  clearTimeout(pause);
  pause = window.setTimeout(draw, PAUSE_MS);
});

const explorer = byId('explorer', HTMLElement);
explorer.classList.toggle('one-run', runs.length === 1);
explorer.hidden = false;

const cactus = createPlot('cactus');
const scatter = runs.length > 1 ? createPlot('scatter') : undefined;
const table = new ProblemTable(currentView());
draw();

function currentView(): View {
  const [wantedDomain, part] = [domain(), search.value.trim().toLowerCase()];
  const selected = problems.filter(
    (problem) =>
      (wantedDomain === null || problem.domain === wantedDomain) && problem.name.toLowerCase().includes(part),
  );
  return { runs, problems: selected, measure: measure(), baseline: baseline(), challenger: challenger() };
}

function draw(): void {
  const view = currentView();
  drawCactus(cactus, view);
  if (scatter) drawScatter(scatter, view);
  table.show(view);
}
