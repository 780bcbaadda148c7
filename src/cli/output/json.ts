import type { Cut } from '../../library/cut';
import { LONGEST_STRING } from '../../library/evidence';
import { resultOf } from '../../library/outcome';
import type { CommandOutcome } from '../outcome';
import { secondsSinceStart } from '../watched';
import type { BodyKind, Layout, Presentation } from './layout';

type Field = readonly [key: string, value: unknown];

/** One object on one line. The body is the string in the field of its kind. */
export class JsonLayout implements Layout {
  /** Few programs that read JSON could hold a longer string. */
  readonly longestBody = LONGEST_STRING;

  constructor(
    private readonly presentation: Presentation,
    private readonly body: BodyKind | undefined,
  ) {}

  head(outcome: CommandOutcome): string {
    return `{${formatFields(this.fieldsOf(outcome).upToStatus).slice(1)}`;
  }

  opening(outcome: CommandOutcome): string {
    return formatFields(this.fieldsOf(outcome).beforeBody) + (this.body ? `,"${this.body}":"` : '');
  }

  lines(text: string, isFirst: boolean): string {
    return (isFirst ? '' : '\\n') + JSON.stringify(text).slice(1, -1);
  }

  closing(outcome: CommandOutcome, cut: Cut | undefined, isEmpty: boolean): string {
    const comments = (outcome.comments ?? []).concat(cut?.remark ?? []);
    const bodyEnd = this.body ? `${cut ? this.lines(cut.lastLine, isEmpty) : ''}"` : '';
    return `${bodyEnd}${formatFields(this.fieldsOf({ ...outcome, comments }).afterBody)}}\n`;
  }

  /** Splits the fields around the body. The comments come after it, so that they can say that it was cut short. */
  private fieldsOf(outcome: CommandOutcome): Record<'upToStatus' | 'beforeBody' | 'afterBody', Field[]> {
    const fields = Object.entries(resultOf(outcome, this.presentation.problem, secondsSinceStart()));
    const indexOf = (name: string): number => fields.findIndex(([key]) => key === name);
    const afterStatus = indexOf('status') + 1;
    const body = indexOf(this.body ?? 'comments');
    return {
      upToStatus: fields.slice(0, afterStatus),
      beforeBody: fields.slice(afterStatus, body),
      afterBody: fields.slice(this.body ? body + 1 : body),
    };
  }
}

function formatFields(fields: readonly Field[]): string {
  return fields.map(([key, value]) => `,"${key}":${JSON.stringify(value)}`).join('');
}
