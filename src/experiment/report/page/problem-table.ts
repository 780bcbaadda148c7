/** The table of problems. It shows a page of rows at a time, so it is as quick with 25,000 problems as with 25. */
import { ascending } from '../../lists';
import { changeOf, isSuspect, solves, solvesAlone } from '../grade';
import type { PageProblem } from '../page-data';
import { columnsOf, type SortableColumn } from './columns';
import { byId, element, menu } from './dom';
import type { View } from './view';

const PAGE_SIZE = 50;

type Filter = readonly [label: string, test: (results: PageProblem['results'], view: View) => boolean];

const FILTERS: readonly Filter[] = [
  ['all', () => true],
  ['solved by no run', (results) => !results.some(solves)],
  ['wrong or disputed', (results) => results.some(isSuspect)],
];

const COMPARING_FILTERS: readonly Filter[] = [
  ['gained by the compared run', (results, view) => changeIn(results, view) === 'gained'],
  ['lost by the compared run', (results, view) => changeIn(results, view) === 'lost'],
  ['solved only by the compared run', (results, view) => solvesAlone(results, view.challenger)],
  ['solved by some runs, not by others', (results) => results.some(solves) && results.some((it) => it && !solves(it))],
];

function changeIn(results: PageProblem['results'], { baseline, challenger }: View): string | undefined {
  return changeOf(results[baseline], results[challenger]);
}

export class ProblemTable {
  private readonly table = byId('problems', HTMLTableElement);
  private readonly previous = byId('previous', HTMLButtonElement);
  private readonly next = byId('next', HTMLButtonElement);
  private readonly filter: () => Filter[1];
  private readonly headers: HTMLTableCellElement[];
  private readonly body = this.table.createTBody();
  private rows: readonly PageProblem[] = [];
  private first = 0;
  private sortColumn = 0;
  private descending = false;

  constructor(private view: View) {
    const filters = view.runs.length > 1 ? [...FILTERS, ...COMPARING_FILTERS] : FILTERS;
    this.filter = menu('show', filters, () => this.show(this.view));
    this.headers = columnsOf(view).map((column, index) => this.header(column, index));
    this.table.createTHead().append(element('tr', '', ...this.headers));
    this.previous.addEventListener('click', () => this.turnTo(this.first - PAGE_SIZE));
    this.next.addEventListener('click', () => this.turnTo(this.first + PAGE_SIZE));
  }

  show(view: View): void {
    this.view = view;
    const test = this.filter();
    const problems = view.problems.filter(({ results }) => test(results, view));
    this.rows = sorted(problems, columnsOf(view)[this.sortColumn], this.descending);
    for (const header of this.headers) header.removeAttribute('aria-sort');
    this.headers[this.sortColumn].setAttribute('aria-sort', this.descending ? 'descending' : 'ascending');
    this.turnTo(0);
  }

  private header({ title, className }: SortableColumn, index: number): HTMLTableCellElement {
    const button = element('button', '', title);
    button.addEventListener('click', () => {
      this.descending = this.sortColumn === index && !this.descending;
      this.sortColumn = index;
      this.show(this.view);
    });
    return element('th', className, button);
  }

  private turnTo(first: number): void {
    this.first = first;
    const columns = columnsOf(this.view);
    const page = this.rows.slice(first, first + PAGE_SIZE);
    this.body.replaceChildren(...page.map((row) => element('tr', '', ...columns.map((column) => column.cell(row)))));
    this.table.parentElement?.scrollTo({ top: 0 });
    const end = first + page.length;
    byId('range', HTMLOutputElement).value = end > 0 ? `${first + 1} to ${end} of ${this.rows.length}` : 'no problems';
    this.previous.disabled = first === 0;
    this.next.disabled = end === this.rows.length;
  }
}

function sorted(problems: readonly PageProblem[], column: SortableColumn, descending: boolean): PageProblem[] {
  const keyed = problems.map((problem) => ({ problem, key: column.key(problem) ?? null }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return descending ? ascending(b, a) : ascending(a, b);
  });
  return keyed.map(({ problem }) => problem);
}
