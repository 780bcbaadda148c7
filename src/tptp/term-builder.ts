import type { Application, Term } from './syntax';

const CACHE_SIZE = 4096;

/**
 * Assembles terms from the inside out, without recursion. Generated problems repeat their subterms thousands of times,
 * so an application that was built recently is shared and not built again.
 */
export class TermBuilder {
  /** The applications that are open: their names, where their arguments start in `terms`, and their hashes so far. */
  private readonly names: string[] = [];
  private readonly starts: number[] = [];
  private readonly hashes: number[] = [];
  private readonly terms: Term[] = [];
  private termCount = 0;
  private readonly recent = new Array<Application | undefined>(CACHE_SIZE).fill(undefined);
  /** The number of open applications. */
  depth = 0;
  /** The hash of the application closed last. */
  hash = 0;

  open(name: string, hash: number): void {
    this.names[this.depth] = name;
    this.starts[this.depth] = this.termCount;
    this.hashes[this.depth++] = hash;
  }

  addArgument(term: Term, hash: number): void {
    this.terms[this.termCount++] = term;
    this.hashes[this.depth - 1] = Math.imul(this.hashes[this.depth - 1] + hash, 0x9e3779b1) >>> 8;
  }

  close(): Application {
    const name = this.names[--this.depth];
    const start = this.starts[this.depth];
    const end = this.termCount;
    this.termCount = start;
    this.hash = this.hashes[this.depth];
    const slot = this.hash % CACHE_SIZE;
    const known = this.recent[slot];
    if (known?.name === name && known.args.length === end - start && this.hasArguments(known, start)) return known;
    return (this.recent[slot] = { kind: 'application', name, args: this.terms.slice(start, end) });
  }

  private hasArguments({ args }: Application, start: number): boolean {
    for (let i = 0; i < args.length; i++) if (args[i] !== this.terms[start + i]) return false;
    return true;
  }
}
