import { orientations, type Literal } from './clauses';
import { equal, sameHead, type Term } from './terms';

/** A substitution for the variables of patterns, which grows by matching and can be taken back. */
export class Matcher {
  readonly bindings = new Map<string, Term>();
  /** The bound variables, oldest first. */
  readonly trail: string[] = [];

  /** Extends the substitution so that it takes `pattern` to `target`. A failure changes nothing. */
  match(pattern: Term, target: Term): boolean {
    const mark = this.trail.length;
    if (this.extend(pattern, target)) return true;
    this.undo(mark);
    return false;
  }

  /** Commits to the first orientation of an equation that fits. */
  matchLiteral(pattern: Literal, target: Literal): boolean {
    return pattern.positive === target.positive && orientations(target).some((atom) => this.match(pattern.atom, atom));
  }

  /** Keeps the first `mark` bindings. */
  undo(mark: number): void {
    for (const name of this.trail.splice(mark)) this.bindings.delete(name);
  }

  private extend(pattern: Term, target: Term): boolean {
    if (pattern.ground) return equal(pattern, target);
    if (pattern.kind !== 'variable') {
      return sameHead(pattern, target) && pattern.args.every((arg, i) => this.extend(arg, target.args[i]));
    }
    const value = this.bindings.get(pattern.name);
    if (value) return equal(value, target);
    if (pattern.sort !== target.sort) return false;
    this.bindings.set(pattern.name, target);
    this.trail.push(pattern.name);
    return true;
  }
}

export function generalises(pattern: Literal, instance: Literal): boolean {
  return new Matcher().matchLiteral(pattern, instance);
}
