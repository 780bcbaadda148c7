import type { OrderingKind } from '../order/ordering';
import { PlainOrdering } from './plain/ordering';
import { Printer } from './plain/printer';
import type { Vocabulary } from './plain/vocabulary';
import { Sampler } from './sampler';

/** What all checks of one search use. */
export class Tools {
  readonly ordering: PlainOrdering;
  readonly sampler: Sampler;

  constructor(
    private readonly vocabulary: Vocabulary,
    kind: OrderingKind,
  ) {
    this.ordering = new PlainOrdering(vocabulary, kind);
    this.sampler = new Sampler(vocabulary);
  }

  printer(): Printer {
    return new Printer(this.vocabulary.symbols);
  }
}
