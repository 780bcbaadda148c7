/** Random formulas, each as the expression to print and the shape that the reader has to find in it. */
import type { Random } from '../../../src/term/random';
import type { Declared, Dialect } from './dialect';

export interface Expression {
  readonly kind: 'application' | 'quantifier' | 'list';
  readonly symbol: string;
  /** Of a quantifier, the variable and the body. Of a list, the elements and the rest. */
  readonly args: readonly Expression[];
  readonly shape: string;
}

const NAMES = ['x', 'y', 'v', 'u1', 'X', 'Y', 'X_2', 'a', '_', '0'];

export class Generator {
  /** In order of appearance. */
  readonly free = new Set<string>();

  constructor(
    private readonly random: Random,
    private readonly dialect: Dialect,
  ) {}

  /** `outer` is the connective above it, which is not drawn again since the reader flattens such a nest. */
  formula(depth: number, bound: readonly string[] = [], outer = ''): Expression {
    const { random } = this;
    const { signs, predicates } = this.dialect;
    const operand = (kind = ''): Expression => this.formula(depth - 1, bound, kind);
    const kinds = [
      'atom',
      '=',
      '!=',
      ...(depth > 0 ? ['not', 'and', 'or', '=>', '<=', '<=>', 'forall', 'exists'] : []),
    ];
    const kind = random.chance(3) ? 'truth' : random.pick(kinds.filter((each) => each !== outer));
    switch (kind) {
      case 'truth':
        return random.chance(50) ? node(signs.true, [], '{and}') : node(signs.false, [], '{or}');
      case 'atom':
        return this.application(random.pick(predicates), 3, bound);
      case '=':
      case '!=': {
        const sides = [this.term(3, bound), this.term(2, bound)];
        const shape = shapeOf('eq', sides);
        return kind === '='
          ? node(signs.equality, sides, shape)
          : node(signs.negated_equality, sides, `{not ${shape}}`);
      }
      case 'not':
        return connective(signs.negation, kind, [operand()]);
      case 'and':
      case 'or': {
        const operands = Array.from({ length: 2 + random.below(3) }, () => operand(kind));
        const chain = this.chain(kind === 'and' ? signs.conjunction : signs.disjunction, operands);
        return { ...chain, shape: shapeOf(kind, operands) };
      }
      case 'forall':
      case 'exists': {
        const name = random.pick(NAMES);
        const body = this.formula(depth - 1, [...bound, name]);
        const symbol = kind === 'forall' ? signs.universal_quantification : signs.existential_quantification;
        return {
          kind: 'quantifier',
          symbol,
          args: [node(name, [], ''), body],
          shape: `{${kind} ${name} ${body.shape}}`,
        };
      }
      default: {
        const sign = kind === '=>' ? signs.implication : kind === '<=' ? signs.backward_implication : signs.equivalence;
        return connective(sign, kind, [operand(), operand()]);
      }
    }
  }

  private chain(sign: string, operands: readonly Expression[]): Expression {
    if (operands.length === 1) return operands[0];
    const cut = 1 + this.random.below(operands.length - 1);
    return node(sign, [this.chain(sign, operands.slice(0, cut)), this.chain(sign, operands.slice(cut))], '');
  }

  private term(depth: number, bound: readonly string[]): Expression {
    const { random } = this;
    if (depth === 0 || random.chance(25)) return this.name(random.pick(NAMES), bound);
    if (!random.chance(6)) return this.application(random.pick(this.dialect.functions), depth, bound);
    const elements = Array.from({ length: 1 + random.below(2) }, () => this.term(depth - 1, bound));
    const rest = random.chance(50) ? this.term(0, bound) : node('[]', [], '$nil');
    const shape = elements.reduceRight((tail, head) => `($cons ${head.shape} ${tail})`, rest.shape);
    return { kind: 'list', symbol: '', args: [...elements, rest], shape };
  }

  private application({ spelling, arity }: Declared, depth: number, bound: readonly string[]): Expression {
    if (arity === 0) return this.name(spelling, bound);
    const args = Array.from({ length: arity }, () => this.term(depth - 1, bound));
    return node(spelling, args, `(${spelling} ${args.map(({ shape }) => shape).join(' ')})`);
  }

  private name(spelling: string, bound: readonly string[]): Expression {
    const initials = this.dialect.hasPrologVariables ? 'XY' : 'uvxy';
    const isFree = !bound.includes(spelling) && initials.includes(spelling[0]);
    if (isFree) this.free.add(spelling);
    return node(spelling, [], isFree || bound.includes(spelling) ? `?${spelling}` : spelling);
  }
}

function node(symbol: string, args: readonly Expression[], shape: string): Expression {
  return { kind: 'application', symbol, args, shape };
}

function connective(sign: string, kind: string, operands: readonly Expression[]): Expression {
  return node(sign, operands, shapeOf(kind, operands));
}

function shapeOf(kind: string, operands: readonly Expression[]): string {
  return `{${kind} ${operands.map(({ shape }) => shape).join(' ')}}`;
}
