/** The columns of the table of problems. */
import { isSuspect } from '../grade';
import type { PageProblem, PageResult } from '../page-data';
import { element } from './dom';
import { costOf, figure, type Measure, type View } from './view';

export interface SortableColumn {
  readonly title: string;
  readonly className: string;
  /** The value to sort by. A problem without one comes last in either direction. */
  key(problem: PageProblem): string | number | null | undefined;
  cell(problem: PageProblem): HTMLTableCellElement;
}

export function columnsOf({ runs, measure }: View): SortableColumn[] {
  return [
    textColumn('problem', ({ name }) => name),
    textColumn('domain', ({ domain }) => domain),
    {
      title: 'rating',
      className: 'figure',
      key: ({ rating }) => rating,
      cell: ({ rating }) => element('td', 'figure', rating?.toFixed(2) ?? '-'),
    },
    textColumn('expected', ({ expected }) => expected),
    ...runs.map((title, run): SortableColumn => ({
      title,
      className: 'figure',
      key: ({ results }) => finite(costOf(results[run], measure)),
      cell: ({ results }) => resultCell(results[run], measure),
    })),
  ];
}

function textColumn(title: string, key: (problem: PageProblem) => string | null): SortableColumn {
  return { title, className: '', key, cell: (problem) => element('td', '', key(problem) ?? '-') };
}

function finite(cost: number | undefined): number | undefined {
  return cost === Infinity ? undefined : cost;
}

/** The cost of a solution, or else the status. */
function resultCell(result: PageResult | undefined, { key, digits }: Measure): HTMLTableCellElement {
  if (!result) return element('td', 'figure unsolved', '-');
  const { status, grade, seconds, [key]: cost } = result;
  const text = grade === 'solved' && cost !== null ? figure(cost, digits) : status;
  const cell = element('td', `figure ${grade}`, isSuspect(result) ? `${status} (${grade})` : text);
  cell.title = `${status} after ${seconds} seconds`;
  return cell;
}
