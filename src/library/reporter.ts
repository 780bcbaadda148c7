/** The worker's side of findings.ts: it watches the searches, and sends what they find. */
import { formatDerived } from '../prover9/printer';
import type { Statistics } from '../saturation/statistics';
import type { RunControl } from '../strategy/answer';
import { LemmaCollector } from '../strategy/lemmas';
import type { UserNotation } from '../tptp/notation';
import { formatFormula, legible } from '../tptp/printer';
import type { Finding } from './findings';

/** Something that grows during a search, and is sent whole from time to time. */
interface Growing {
  readonly source: { readonly version: number };
  readonly finding: () => Finding;
  sent: number;
}

const LEAST_INTERVAL_MS = 50;
/** Sending takes no more than one part in so many of the time. */
const PAUSE_FACTOR = 20;

export class Reporter {
  private readonly growing: Growing[] = [];
  private readonly lemmas: LemmaCollector | undefined;
  private notation: UserNotation | undefined;
  private due = 0;

  constructor(
    readonly send: (finding: Finding) => void,
    seeksLemmas: boolean,
  ) {
    if (!seeksLemmas) return;
    const lemmas = (this.lemmas = new LemmaCollector());
    this.follow(lemmas, () => ({ kind: 'lemmas', lemmas: lemmas.best(), latest: this.latestLemma() }));
  }

  /** The control, with the hooks by which this learns of findings. */
  watching(control: RunControl): RunControl {
    const { lemmas } = this;
    return {
      ...control,
      onProgress: (statistics: Statistics) => {
        if (this.growing.length > 0 && performance.now() >= this.due) this.flush();
        control.onProgress?.(statistics);
      },
      onRuledOut: (size) => this.send({ kind: 'ruled out', size }),
      watch:
        lemmas &&
        ((problem, bank) => {
          this.notation = problem.statements.find((each) => each.kind === 'formula')?.notation;
          return lemmas.watch(problem, bank);
        }),
    };
  }

  follow(source: Growing['source'], finding: () => Finding): void {
    this.growing.push({ source, finding, sent: source.version });
  }

  flush(): void {
    const start = performance.now();
    const changed = this.growing.filter(({ source, sent }) => source.version !== sent);
    for (const each of changed) {
      each.sent = each.source.version;
      this.send(each.finding());
    }
    const end = performance.now();
    if (changed.length > 0) this.due = end + Math.max(LEAST_INTERVAL_MS, PAUSE_FACTOR * (end - start));
  }

  private latestLemma(): string | undefined {
    const formula = this.lemmas?.latestSmall;
    return formula && legible(this.notation ? formatDerived(formula, this.notation) : formatFormula(formula));
  }
}
