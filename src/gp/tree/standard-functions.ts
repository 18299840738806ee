import { checkOneOf } from '../../core/check';
import { COLUMN_OPERATIONS, type ColumnOperation } from './column-kernels';
import type { TreeFunction, TypeName } from './tree-function';

/** What a call reduces to: a constant, or the argument at a position. */
export type Reduct = number | boolean | { readonly argument: number };

/** The identities of a function, which hold wherever its arguments are finite. */
export interface Identities {
  /** Each says: if the argument at this position is this constant, the call is that. */
  readonly given?: readonly (readonly [position: number, constant: number | boolean, Reduct])[];
  /** What the call is if its last two arguments are the same. */
  readonly twins?: Reduct;
  /** True if a call of it on a call of it is the inner argument. */
  readonly undoesItself?: boolean;
}

export interface KnownFunction extends TreeFunction {
  readonly identities?: Identities;
  /** Its form for whole columns. */
  readonly kernel?: ColumnOperation;
}

/**
 * The names that {@link standardFunctions} knows.
 *
 * @category Trees
 */
export type StandardFunctionName =
  | ('add' | 'subtract' | 'multiply' | 'divide' | 'protectedDivide' | 'power' | 'min' | 'max')
  | ('negate' | 'abs' | 'square' | 'sqrt' | 'exp' | 'log' | 'sin' | 'cos' | 'tanh')
  | ('and' | 'or' | 'xor' | 'not' | 'ifBoolean' | 'ifNumber' | 'less');

function allFunctions(): Record<StandardFunctionName, KnownFunction> {
  const [first, second] = [{ argument: 0 }, { argument: 1 }];
  const onAll =
    <T>(type: TypeName, count: number) =>
    (apply: (a: T, b: T) => T, identities?: Identities): KnownFunction => ({
      takes: new Array<TypeName>(count).fill(type),
      returns: type,
      apply,
      identities,
    });
  const [unary, binary] = [onAll<number>('number', 1), onAll<number>('number', 2)];
  const gate = onAll<boolean>('boolean', 2);
  const neutral = (unit: number | boolean) =>
    [
      [0, unit, second],
      [1, unit, first],
    ] as const;
  const absorbing = (zero: number | boolean) =>
    [
      [0, zero, zero],
      [1, zero, zero],
    ] as const;
  const quotient: Identities = { given: [[1, 1, first]], twins: 1 };
  const choice = (type: TypeName): KnownFunction => ({
    takes: ['boolean', type, type],
    returns: type,
    apply: (test: boolean, a: unknown, b: unknown) => (test ? a : b),
    identities: {
      given: [
        [0, true, second],
        [0, false, { argument: 2 }],
      ],
      twins: second,
    },
  });
  return {
    add: binary((a, b) => a + b, { given: neutral(0) }),
    subtract: binary((a, b) => a - b, { given: [[1, 0, first]], twins: 0 }),
    multiply: binary((a, b) => a * b, { given: [...neutral(1), ...absorbing(0)] }),
    divide: binary((a, b) => a / b, quotient),
    protectedDivide: binary((a, b) => (b === 0 ? 1 : a / b), quotient),
    power: binary((a, b) => a ** b, {
      given: [
        [1, 1, first],
        [1, 0, 1],
      ],
    }),
    min: binary(Math.min, { twins: first }),
    max: binary(Math.max, { twins: first }),
    negate: unary((a) => -a, { undoesItself: true }),
    abs: unary(Math.abs),
    square: unary((a) => a ** 2),
    sqrt: unary(Math.sqrt),
    exp: unary(Math.exp),
    log: unary(Math.log),
    sin: unary(Math.sin),
    cos: unary(Math.cos),
    tanh: unary(Math.tanh),
    and: gate((a, b) => a && b, { given: [...neutral(true), ...absorbing(false)], twins: first }),
    or: gate((a, b) => a || b, { given: [...neutral(false), ...absorbing(true)], twins: first }),
    xor: gate((a, b) => a !== b, { given: neutral(false), twins: false }),
    not: onAll<boolean>('boolean', 1)((a) => !a, { undoesItself: true }),
    ifBoolean: choice('boolean'),
    ifNumber: choice('number'),
    less: {
      takes: ['number', 'number'],
      returns: 'boolean',
      apply: (a: number, b: number) => a < b,
      identities: { twins: false },
    },
  };
}

/**
 * Common functions for {@link trees}, whose identities `simplify` knows.
 *
 * They compute as JavaScript does, so `log` of a negative number is NaN, and a fitness of NaN ranks last.
 * `protectedDivide` gives 1 for a division by zero. `ifNumber` and `ifBoolean` take a test and two results.
 *
 * @example
 * ```ts
 * import { standardFunctions } from 'allele/gp';
 *
 * console.log(standardFunctions('add', 'less', 'ifNumber').less.returns); // boolean
 * ```
 * @category Trees
 */
export function standardFunctions<N extends StandardFunctionName>(
  ...names: readonly N[]
): Record<N, TreeFunction> {
  const all = allFunctions();
  for (const name of names) checkOneOf('standardFunctions', 'each name', name, Object.keys(all));
  const known = (name: N): KnownFunction => ({
    ...all[name],
    kernel: COLUMN_OPERATIONS.find((other) => other === name),
  });
  return Object.fromEntries(names.map((name) => [name, known(name)])) as Record<N, KnownFunction>;
}
