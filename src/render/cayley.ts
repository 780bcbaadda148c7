/** A model for people: its operations as Cayley tables, and the assignment that falsifies the goal. */

import type { Counterexample, Domain, Structure, Table, TableValue } from '../proof/structure';
import { alignedLeft, alignedRight, listed, shownName, widest, widthOf } from './columns';
import { PAGE_WIDTH } from './wrap';

/** Nobody reads more of one symbol. A larger table is given by its exceptions, or else in part. */
const MOST_CELLS = 4096;
const MOST_EXCEPTIONS = 100;

const TRUTH_VALUES = ['false', 'true'];

type Paragraph = readonly string[];
type Entry = Table['entries'][number];

/** Without comment signs and without a final newline. */
export function renderModel({ domains, symbols, counterexample }: Structure): string {
  const elements = new Map(domains.map(({ sort, elements }) => [sort, elements])).set('$o', TRUTH_VALUES);
  const hasSorts = domains.length !== 1 || symbols.some((table) => sortsOf(table).some((sort) => !elements.has(sort)));
  const telling = symbols.filter((table) => !onlyNamesElements(table));
  const constants = telling.filter(({ argumentSorts }) => argumentSorts.length === 0);
  const paragraphs = [
    domains.flatMap((domain) => domainLines(domain, hasSorts)),
    constantLines(constants, hasSorts),
    ...telling
      .filter(({ argumentSorts }) => argumentSorts.length > 0)
      .flatMap((table) => {
        const [first, ...others] = tableParagraphs(table, elements);
        return [hasSorts ? [typeLine(table), ...first] : first, ...others];
      }),
    counterexample ? counterexampleLines(counterexample) : [],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function sortsOf({ argumentSorts, sort }: Table): string[] {
  return [...argumentSorts, sort];
}

/** So it is with a distinct object and with a constructor, whose tables would say `red = red`. */
function onlyNamesElements({ name, entries, otherwise }: Table): boolean {
  const termOf = (args: readonly string[]): string => (args.length === 0 ? name : `${name}(${args.join()})`);
  return otherwise === null && entries.every(({ args, value }) => value === termOf(args));
}

function domainLines({ sort, elements }: Domain, hasSorts: boolean): Paragraph {
  const count = `${elements.length} element${elements.length === 1 ? '' : 's'}`;
  const lead = `${hasSorts || sort !== '$i' ? `The sort ${shownName(sort)}` : 'The domain'} has ${count}:`;
  const isNumbered = elements.length > 4 && elements.every((element, i) => element === `${i}`);
  return listed(lead, isNumbered ? ['0', '1', '…', `${elements.length - 1}`] : elements.map(shownName), PAGE_WIDTH);
}

function constantLines(constants: readonly Table[], hasSorts: boolean): Paragraph {
  const facts = constants.map(({ name, sort, entries: [{ value }] }) => {
    const type = hasSorts && typeof value === 'string' ? `: ${shownName(sort)}` : '';
    return `${shownName(name)}${type} = ${shownValue(value)}`;
  });
  return facts.length === 0 ? [] : listed('', facts, PAGE_WIDTH);
}

function typeLine({ name, argumentSorts, sort }: Table): string {
  return `${shownName(name)}: ${argumentSorts.map(shownName).join(' × ')} → ${shownName(sort)}`;
}

function tableParagraphs(table: Table, elements: ReadonlyMap<string, readonly string[]>): Paragraph[] {
  const { entries, otherwise } = table;
  if (otherwise !== null) return [exceptionLines(table, otherwise)];
  if (entries.length <= MOST_CELLS) return grids(table, elements);
  const usual = commonestValue(entries);
  if (entries.filter(({ value }) => value !== usual).length <= MOST_EXCEPTIONS) return [exceptionLines(table, usual)];
  const rest = `The other ${entries.length - MOST_EXCEPTIONS} values of ${shownName(table.name)} are left out.`;
  return [[...listed('', factsOf(table, entries.slice(0, MOST_EXCEPTIONS)), PAGE_WIDTH), rest]];
}

function commonestValue(entries: readonly Entry[]): TableValue {
  const counts = new Map<TableValue, number>();
  for (const { value } of entries) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

function factsOf({ name }: Table, entries: readonly Entry[]): string[] {
  return entries.map(({ args, value }) => `${termText(name, args.map(shownName))} = ${shownValue(value)}`);
}

function exceptionLines(table: Table, usual: TableValue): Paragraph {
  const { name, argumentSorts, entries } = table;
  const exceptions = entries.filter(({ value }) => value !== usual);
  const open = argumentSorts.map((_, i) => (i === 1 && /^\$(quotient|remainder)/.test(name) ? '0' : '_'));
  const rest = `${termText(name, open)} = ${shownValue(usual)} ${exceptions.length === 0 ? 'everywhere' : 'elsewhere'}`;
  return listed('', [...factsOf(table, exceptions), rest], PAGE_WIDTH);
}

/** A row for a unary symbol, and else a table of the last two arguments for each choice of those before them. */
function grids({ name, argumentSorts, entries }: Table, elements: ReadonlyMap<string, readonly string[]>): Paragraph[] {
  const ranges = argumentSorts.map((sort) => elements.get(sort) ?? []);
  const values = new Map(entries.map(({ args, value }) => [JSON.stringify(args), value]));
  const cell = (args: readonly string[]): string => cellText(values.get(JSON.stringify(args)) ?? '');
  const columns = ranges[ranges.length - 1];
  if (ranges.length === 1) return grid('', columns, [[shownName(name), ...columns.map((each) => cell([each]))]]);
  let choices: string[][] = [[]];
  for (const range of ranges.slice(0, -2)) choices = choices.flatMap((args) => range.map((each) => [...args, each]));
  return choices.flatMap((leading) => {
    const corner = leading.length === 0 ? shownName(name) : termText(name, [...leading.map(shownName), '_', '_']);
    const rowOf = (row: string): string[] => [shownName(row), ...columns.map((each) => cell([...leading, row, each]))];
    return grid(corner, columns, ranges[ranges.length - 2].map(rowOf));
  });
}

/** Each row begins with its heading. Columns that the page has no room for go to further tables. */
function grid(corner: string, columns: readonly string[], body: readonly (readonly string[])[]): Paragraph[] {
  const rows = [[corner, ...columns.map(shownName)], ...body];
  const margin = widest(rows.map(([heading]) => heading));
  const width = widest(rows.flatMap((row) => row.slice(1)));
  const perTable = Math.max(1, Math.floor((PAGE_WIDTH - margin - 2) / (width + 1)));
  const step = Math.ceil(columns.length / Math.ceil(columns.length / perTable));
  const paragraphs: Paragraph[] = [];
  for (let first = 1; first <= columns.length; first += step) {
    const [head, ...lines] = rows.map((row) => {
      const cells = row.slice(first, first + step).map((text) => alignedRight(text, width));
      return `${alignedLeft(row[0], margin)} | ${cells.join(' ')}`;
    });
    paragraphs.push([head, `${'-'.repeat(margin + 1)}+${'-'.repeat(widthOf(head) - margin - 2)}`, ...lines]);
  }
  return paragraphs;
}

function counterexampleLines({ goal, assignment, sides }: Counterexample): Paragraph {
  const claim = `The goal ${shownName(goal)} is false`;
  const values = assignment.map(({ variable, value }, i) => {
    return `${shownName(variable)} = ${shownName(value)}${i + 1 === assignment.length ? '.' : ''}`;
  });
  return [
    ...(values.length === 0 ? [`${claim}.`] : listed(`${claim} for`, values, PAGE_WIDTH)),
    ...(sides ? [`Its left side is ${shownName(sides.left)}, and its right side is ${shownName(sides.right)}.`] : []),
  ];
}

function termText(name: string, args: readonly string[]): string {
  return `${shownName(name)}(${args.join(', ')})`;
}

function shownValue(value: TableValue): string {
  return shownName(`${value}`);
}

/** A dot for false lets the shape of a relation stand out. */
function cellText(value: TableValue): string {
  return typeof value === 'string' ? shownName(value) : value ? 'T' : '.';
}
