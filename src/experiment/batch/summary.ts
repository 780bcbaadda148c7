/** What a batch says about its results. */
import { groupBy } from '../lists';
import { counts, type Table, texts } from '../report/table';
import type { RunRecord } from '../run-file';
import { contradicts, isSolved } from '../status';

export type SummaryRecord = Pick<RunRecord, 'path' | 'status' | 'seconds' | 'expected' | 'check' | 'message'>;

const FAULTS = ['Error', 'SyntaxError', 'InputError', 'UsageError', 'Unknown'];
const MOST_FAULTS_SHOWN = 5;
/** Any other status of the checker but VerifiedGood means that it did not finish. */
const CHECK_ALARMS = new Map([
  ['VerifiedBad', 'BAD PROOF'],
  ['NotVerified', 'UNVERIFIED PROOF'],
]);

/** Why an answer cannot be trusted, if it cannot. */
export function alarmOf({ status, expected, check, message }: SummaryRecord): string | undefined {
  if (contradicts(status, expected)) return `WRONG ANSWER: ${status}, but the header says ${expected}`;
  if (check === undefined || check === 'VerifiedGood') return undefined;
  return `${CHECK_ALARMS.get(check) ?? 'UNCHECKED PROOF'}: ${firstLine(message) || check}`;
}

export function firstLine(message: string | null | undefined): string {
  return message?.split('\n', 1)[0] ?? '';
}

/** Lists the first few problems that ended in an error. Many errors in one run usually have the same cause. */
export function faultLines(records: readonly SummaryRecord[]): string[] {
  const faults = records.filter(({ status, message }) => FAULTS.includes(status) && message);
  const lines = faults
    .slice(0, MOST_FAULTS_SHOWN)
    .map(({ path, status, message }) => `${path}: ${status}: ${firstLine(message)}`);
  return faults.length > lines.length ? [...lines, `... and ${faults.length - lines.length} more errors.`] : lines;
}

export function statusTable(records: readonly SummaryRecord[]): Table {
  const groups = [...groupBy(records, ({ status }) => status)].sort(([a], [b]) => a.localeCompare(b));
  const checked = records.filter(({ check }) => check !== undefined);
  const verified = checked.filter(({ check }) => check === 'VerifiedGood');
  return {
    title: `Solved ${records.filter(isSolved).length} of ${records.length}`,
    notes: checked.length > 0 ? [`Proofs verified: ${verified.length} of ${checked.length}`] : [],
    columns: [...texts('status'), ...counts('problems'), { title: 'seconds', digits: 1 }],
    rows: groups.map(([status, group]) => [status, group.length, group.reduce((sum, { seconds }) => sum + seconds, 0)]),
  };
}
