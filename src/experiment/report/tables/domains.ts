/** The summary's first figures, for each domain. */
import { byDomain, type RunComparison } from '../comparison';
import { score, type Score } from '../score';
import { counts, type Table, texts } from '../table';

const TITLE = 'By domain';

export function domainTable({ runs, problems }: RunComparison): Table {
  const rows = byDomain(problems).flatMap(([domain, members]) =>
    runs.map(({ name }, run) => {
      const { tried, solved, onlyByIt, meanRating } = score(members, run);
      return [domain, name, tried, solved, onlyByIt, meanRating];
    }),
  );
  const figures = [...counts('problems', 'solved', 'only by it'), { title: 'mean rating', digits: 2 }];
  return { title: TITLE, columns: [...texts('domain', 'run'), ...figures], rows };
}

/** The short form: a row for each domain, with the runs side by side. */
export function briefDomains({ runs, problems }: RunComparison): Table {
  const domains = problems.some(({ domain }) => domain !== null) ? byDomain(problems) : [];
  const cell = ({ tried, solved, onlyByIt, meanRating }: Score, all: number): string => {
    const rating = meanRating === null ? '' : `, ${meanRating.toFixed(2)}`;
    const alone = runs.length > 1 && onlyByIt > 0 ? ` (${onlyByIt}${rating})` : '';
    return `${solved}${tried < all ? ` of ${tried}` : ''}${alone}`;
  };
  return {
    title: TITLE,
    columns: [...texts('domain'), ...counts('problems'), ...texts(...runs.map(({ name }) => name))],
    rows: domains.map(([domain, members]) => [
      domain,
      members.length,
      ...runs.map((_, run) => cell(score(members, run), members.length)),
    ]),
    notes: [runs.length > 1 ? 'Solved (solved only by it, mean rating of those).' : 'Problems solved.'],
    keyColumns: 2,
  };
}
