import { abridge } from './error';
import type { Lexer } from './lexer';
import type { BoundVariable } from './syntax';

/** The variables that are bound at the current point of a formula. */
export class Scope {
  /** How many open quantifiers bind each name. A name stays, at 0, after its last quantifier closes. */
  private readonly binders = new Map<string, number>();
  private readonly free = new Set<string>();

  constructor(private readonly allowsFree: boolean) {}

  enter(variables: readonly BoundVariable[]): void {
    for (const { name } of variables) this.binders.set(name, (this.binders.get(name) ?? 0) + 1);
  }

  leave(variables: readonly BoundVariable[]): void {
    for (const { name } of variables) this.binders.set(name, (this.binders.get(name) ?? 0) - 1);
  }

  /** Notes an occurrence of the variable at the offset. */
  use(name: string, lexer: Lexer, offset: number): void {
    const binders = this.binders.get(name);
    if (binders) return;
    if (this.allowsFree) {
      this.free.add(name);
      return;
    }
    const shown = abridge(name);
    const hint =
      binders === undefined
        ? `Bind it with \`![${shown}]:\` or \`?[${shown}]:\`, or start it with a small letter if it is a constant.`
        : `A quantifier reaches only to the next connective; write \`![${shown}]: ( ... )\` around all that it binds.`;
    throw lexer.fault('SyntaxError', `The variable \`${shown}\` is free. ${hint}`, offset);
  }

  freeVariables(): BoundVariable[] {
    return Array.from(this.free, (name) => ({ name, sort: '$i' }));
  }
}
