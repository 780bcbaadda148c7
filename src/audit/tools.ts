import type { OrderingKind } from '../order/ordering';
import { PlainOrdering } from './plain/ordering';
import { Printer } from './plain/printer';
import type { ExtendedSignature } from './plain/signature';
import { Sampler } from './sampler';

/** What all checks of one search use. */
export class Tools {
  readonly ordering: PlainOrdering;
  readonly sampler: Sampler;

  constructor(
    private readonly signature: ExtendedSignature,
    kind: OrderingKind,
  ) {
    this.ordering = new PlainOrdering(signature, kind);
    this.sampler = new Sampler(signature);
  }

  printer(): Printer {
    return new Printer(this.signature.symbols);
  }
}
