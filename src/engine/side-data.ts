import type { Goal } from '../core/goal';
import type { Population } from '../core/individual';
import { hasIdentity } from '../util/records';

/**
 * What a fitness function returns to keep something of its own with a genome, such as the schedule
 * that it decoded. The result's members then have that `data`. Checkpoints need it to be plain data.
 *
 * @category Running
 */
export interface FitnessWithData<F, D> {
  readonly fitness: F;
  readonly data: D;
}

/**
 * A {@link Result} whose members have the `data` that the fitness function returned, if it did.
 *
 * @category Running
 */
export type ResultWithData<R extends { readonly best: unknown }, D> = [D] extends [never]
  ? R
  : Omit<R, 'best' | 'front' | 'population'> & {
      readonly best: R['best'] & { readonly data: D };
      readonly front: readonly (R['best'] & { readonly data: D })[];
      readonly population: readonly (R['best'] & { readonly data: D })[];
    };

/** True if a value is a fitness with data. A goal whose own fitnesses have that shape comes first. */
export const hasData = <F>(value: unknown, goal: Goal<F>): value is FitnessWithData<F, unknown> =>
  hasIdentity(value) && 'data' in value && 'fitness' in value && goal.validate(value) !== undefined;

/** Keeps users' data by genome, so that algorithms see plain fitnesses and need not carry it. */
export interface SideData {
  set(genome: unknown, data: unknown): void;
  /** The members with their data; the same array if there is none. */
  attach<G, F>(members: Population<G, F>): Population<G, F>;
  /** The data of a generation's members, for a checkpoint. */
  save(members: Population<unknown, unknown>): unknown[] | undefined;
}

export function createSideData(): SideData {
  const ofObjects = new WeakMap<object, unknown>();
  const ofPrimitives = new Map<unknown, unknown>();
  let used = false;

  const get = (genome: unknown): unknown =>
    hasIdentity(genome) ? ofObjects.get(genome) : ofPrimitives.get(genome);

  function set(genome: unknown, data: unknown): void {
    used = true;
    if (hasIdentity(genome)) ofObjects.set(genome, data);
    else ofPrimitives.set(genome, data);
  }

  return {
    set,
    attach: (members) =>
      used
        ? members.map(({ genome, fitness }) => ({ genome, fitness, data: get(genome) }))
        : members,
    save(members) {
      if (!used) return undefined;
      const data = members.map(({ genome }) => get(genome));
      // Primitives cannot be held weakly, so a surplus is let go.
      if (ofPrimitives.size > 10_000 + 2 * members.length) ofPrimitives.clear();
      members.forEach(({ genome }, i) => set(genome, data[i]));
      return data;
    },
  };
}
