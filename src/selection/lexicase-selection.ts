/* eslint-disable @typescript-eslint/unified-signatures -- A union would infer the genome from the callback. */
import { indices, tabulate } from '../util/arrays';
import { checkFunction, checkNumber, checkOptions, refuse } from '../core/check';
import type { RandomContext } from '../core/context';
import type { Individual } from '../core/individual';
import type { Selection } from '../core/operators';
import type { Random } from '../core/random';
import { checkSelecting } from './contest';

/**
 * Options of {@link lexicaseSelection}.
 *
 * @category Selections
 */
export interface LexicaseSelectionOptions<G, F = number> {
  /** A member's error on each case; lower is better and NaN is worst. Called once a member in each selection. */
  readonly errors: (member: Individual<G, F>) => readonly number[];
  /** How far behind the best an error may be; `automatic` takes each case's median absolute deviation. Default: 0. */
  readonly epsilon?: number | 'automatic';
}

/** Members with the same errors, which pass or fail every case together. */
interface Group<T> {
  readonly errors: readonly number[];
  readonly members: T[];
}

function groupByErrors<T>(
  members: readonly T[],
  errorsOf: (member: T) => readonly number[],
): Group<T>[] {
  const groups = new Map<string, Group<T>>();
  let cases: number | undefined;
  for (const member of members) {
    const errors = errorsOf(member);
    cases ??= errors?.length;
    if (!errors?.every?.((error) => typeof error === 'number') || errors.length !== cases) {
      refuse(
        'lexicaseSelection',
        'the result of errors',
        'an array of numbers, as many for each member',
        errors,
      );
    }
    const key = errors.join();
    const group = groups.get(key);
    if (group) group.members.push(member);
    else groups.set(key, { errors, members: [member] });
  }
  return Array.from(groups.values());
}

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}

function medianDeviation(groups: readonly Group<unknown>[], test: number): number {
  const errors = groups
    .flatMap((group) => group.members.map(() => group.errors[test]))
    .filter(Number.isFinite);
  const middle = median(errors);
  return median(errors.map((error) => Math.abs(error - middle))) || 0;
}

function passing<T>(
  groups: readonly Group<T>[],
  test: number,
  epsilon: number,
): readonly Group<T>[] {
  let best = Infinity;
  for (const { errors } of groups) if (errors[test] < best) best = errors[test];
  const passed = groups.filter(({ errors }) => errors[test] <= best + epsilon);
  return passed.length ? passed : groups;
}

function pickMember<T>(groups: readonly Group<T>[], random: Random): T {
  let place = random.int(groups.reduce((sum, { members }) => sum + members.length, 0));
  let group = 0;
  while (place >= groups[group].members.length) place -= groups[group++].members.length;
  return groups[group].members[place];
}

/**
 * Lexicase and ε-lexicase selection: for each parent the cases are taken in a random order, and only
 * the members that do best on each stay in.
 *
 * It keeps specialists that a total would lose: of errors (0, 9), (9, 0) and (1, 1), the first two
 * are each drawn half the time. With `epsilon` 1 the third always is. Use an epsilon for real errors.
 * An automatic one is worked out once for the whole population, and counted from the best member that
 * is still in the running, which is called the semi-dynamic form.
 *
 * Source: Spector 2012; with an epsilon, La Cava, Spector and Danai 2016, in the semi-dynamic form
 * of La Cava, Helmuth, Spector and Moore 2019. Cost: O(n × cases) once; then, for each parent, in
 * proportion to the distinct error vectors that pass its first case, at worst n × cases.
 *
 * @example
 * ```ts
 * import { bits, evolve, lexicaseSelection } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(20),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   selection: lexicaseSelection({ errors: ({ genome }) => genome.map((bit) => 1 - bit) }),
 *   stop: { generations: 20 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Selections
 */
export function lexicaseSelection<G, F = number>(
  options: LexicaseSelectionOptions<NoInfer<G>, F>,
): Selection<G, F, RandomContext>;
/** Where its place of use does not give the genome's type, `errors` does. */
export function lexicaseSelection<G, F = number>(
  options: LexicaseSelectionOptions<G, F>,
): Selection<G, F, RandomContext>;
export function lexicaseSelection<G, F = number>(
  options: LexicaseSelectionOptions<G, F>,
): Selection<G, F, RandomContext> {
  checkOptions('lexicaseSelection', options, ['errors', 'epsilon']);
  const { errors, epsilon = 0 } = options;
  checkFunction('lexicaseSelection', 'errors', errors);
  if (epsilon !== 'automatic') checkNumber('lexicaseSelection', 'epsilon', epsilon, 0);
  return (population, count, { random }) => {
    checkSelecting('lexicaseSelection', population, count);
    const groups = groupByErrors(population, errors);
    const order = indices(groups[0].errors.length);
    const epsilons = order.map((test) =>
      epsilon === 'automatic' ? medianDeviation(groups, test) : epsilon,
    );
    const afterFirst = order.map((test) => passing(groups, test, epsilons[test]));
    return tabulate(count, () => {
      let pool: readonly Group<Individual<G, F>>[] = groups;
      for (let i = 0; i < order.length && pool.length > 1; i++) {
        const j = random.between(i, order.length - 1);
        const test = order[j];
        order[j] = order[i];
        order[i] = test;
        pool = i ? passing(pool, test, epsilons[test]) : afterFirst[test];
      }
      return pickMember(pool, random);
    });
  };
}
