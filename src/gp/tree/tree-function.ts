import { checkFunction, refuse } from '../../core/check';

/**
 * A type of your own whose values are `T`, from {@link valueType}. It is a string at run time.
 *
 * @category Trees
 */
export type ValueType<T> = string & { readonly '~value': T };

/**
 * The type of a variable, an argument or a result in a tree.
 *
 * @category Trees
 */
export type TypeName = 'number' | 'boolean' | 'string' | ValueType<unknown>;

/**
 * The TypeScript type that a {@link TypeName} stands for.
 *
 * @category Trees
 */
export type ValueOf<N> =
  N extends ValueType<infer T>
    ? T
    : N extends 'number'
      ? number
      : N extends 'boolean'
        ? boolean
        : string;

/**
 * A function that trees may call, from {@link treeFunction} or {@link standardFunctions}.
 *
 * @category Trees
 */
export interface TreeFunction {
  readonly takes: readonly TypeName[];
  readonly returns: TypeName;
  /** Computes the result from the arguments. */
  readonly apply: (...values: never[]) => unknown;
}

export function checkTypeName(caller: string, name: string, type: unknown): void {
  if (typeof type !== 'string' || !type)
    refuse(caller, name, "a type's name, such as 'number'", type);
}

export function checkTreeFunction(caller: string, name: string, given: TreeFunction): void {
  if (!Array.isArray(given?.takes)) refuse(caller, name, 'made by treeFunction', given);
  for (const type of given.takes) checkTypeName(caller, `each type that ${name} takes`, type);
  checkTypeName(caller, `the type that ${name} returns`, given.returns);
  checkFunction(caller, `the apply of ${name}`, given.apply);
}

/**
 * Names a type of your own for {@link trees}. Two types never mix, even if both hold numbers.
 *
 * @example
 * ```ts
 * import { treeFunction, valueType } from 'allele/gp';
 *
 * const series = valueType<readonly number[]>('series');
 * const latest = treeFunction([series], 'number', (values) => values.at(-1) ?? 0);
 * console.log(latest.takes);
 * ```
 * @category Trees
 */
export function valueType<T>(name: string): ValueType<T> {
  checkTypeName('valueType', 'name', name);
  return name as ValueType<T>;
}

/**
 * Declares a function for {@link trees} by the types that it takes and returns, from which TypeScript
 * infers those of `apply`.
 *
 * It should have no side effects: all its arguments are worked out first, and in no set order.
 *
 * @example
 * ```ts
 * import { treeFunction } from 'allele/gp';
 *
 * const near = treeFunction(['number', 'number'], 'boolean', (a, b) => Math.abs(a - b) < 1);
 * console.log(near.returns);
 * ```
 * @category Trees
 */
export function treeFunction<const A extends readonly TypeName[], const R extends TypeName>(
  takes: A,
  returns: R,
  apply: NoInfer<(...values: { -readonly [K in keyof A]: ValueOf<A[K]> }) => ValueOf<R>>,
): TreeFunction {
  if (!Array.isArray(takes)) refuse('treeFunction', 'takes', 'an array of types', takes);
  const made = { takes, returns, apply } as unknown as TreeFunction;
  checkTreeFunction('treeFunction', 'the function', made);
  return made;
}
