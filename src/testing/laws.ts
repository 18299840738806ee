import fc from 'fast-check';
import { operatorContext } from '../algorithm/stage/operator-context';
import { checkInteger } from '../core/check';
import type { Bounds, OperatorContext } from '../core/context';
import type { Goal } from '../core/goal';
import type { Population } from '../core/individual';
import { createMemory } from '../core/memory';
import { createRandom } from '../random/create-random';

/**
 * The options that all law checks share.
 *
 * @category Testing
 */
export interface LawOptions {
  /** Cases to try. Default: 50. */
  readonly runs?: number;
  /** fast-check's seed. Default: 1, so that a check never flickers. */
  readonly seed?: number;
  /** The least size tried; it and the next two always are. Default: 0 for genomes, 1 for populations. */
  readonly minSize?: number;
  /** The greatest size tried. Default: 12 more than `minSize`. */
  readonly maxSize?: number;
}

export const lawOptions = ['runs', 'seed', 'minSize', 'maxSize', 'invariant'];

export function broken(law: string, detail: unknown): never {
  throw new Error(`the law "${law}" is broken by ${fc.stringify(detail)}`);
}

export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value) || Object.isFrozen(value)) {
    return value;
  }
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Calls an operator twice on frozen inputs with one seed, and returns what both calls gave. */
export function callTwice<G, F, R>(
  inputs: { readonly population: Population<G, F>; readonly offspring?: Population<G, F> },
  setting: { readonly goal: Goal<F>; readonly seed: number; readonly bounds?: Bounds },
  call: (context: OperatorContext<G, F>) => R,
): R {
  const { goal, seed, bounds } = setting;
  // Typed arrays cannot be frozen, and sloppy-mode code ignores freezing, so compare as well.
  const before = fc.stringify(deepFreeze(inputs));
  const [first, second] = [0, 1].map(() => {
    const counts = { generation: seed % 5, evaluations: seed % 500, stagnation: 0 };
    const step = {
      ...counts,
      random: createRandom(seed),
      goal,
      memory: createMemory(),
      expired: () => false,
    };
    return call(operatorContext(step, inputs.population, bounds));
  });
  if (fc.stringify(inputs) !== before) broken('inputs are untouched', inputs);
  if (fc.stringify(first) !== fc.stringify(second)) {
    broken('the same seed gives the same output', [first, second]);
  }
  return first;
}

/** Checks a property of a size and a seed, on the three least sizes and then on drawn ones. */
export function forEachCase(
  caller: string,
  options: LawOptions,
  leastSize: number,
  property: (size: number, seed: number) => void,
): void {
  const { runs = 50, seed = 1, minSize = leastSize, maxSize = minSize + 12 } = options;
  checkInteger(caller, 'runs', runs, 1);
  checkInteger(caller, 'minSize', minSize, leastSize);
  checkInteger(caller, 'maxSize', maxSize, minSize);
  const examples = [0, 1, 2, 0, 1, 2].map((extra, i): [number, number] => [
    Math.min(minSize + extra, maxSize),
    i,
  ]);
  const cases = fc.property(
    fc.integer({ min: minSize, max: maxSize }),
    fc.noShrink(fc.nat()),
    property,
  );
  const outcome = fc.check(cases, { seed, numRuns: runs + examples.length, examples });
  if (!outcome.failed) return;
  const cause = outcome.errorInstance;
  const message = cause instanceof Error ? cause.message : String(cause);
  throw new Error(`${caller}: at size ${outcome.counterexample?.[0]}, ${message}`, { cause });
}
