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
export class SideData {
  #used = false;
  readonly #ofObjects = new WeakMap<object, unknown>();
  readonly #ofPrimitives = new Map<unknown, unknown>();

  set(genome: unknown, data: unknown): void {
    this.#used = true;
    if (hasIdentity(genome)) this.#ofObjects.set(genome, data);
    else this.#ofPrimitives.set(genome, data);
  }

  get(genome: unknown): unknown {
    return hasIdentity(genome) ? this.#ofObjects.get(genome) : this.#ofPrimitives.get(genome);
  }

  /** The members with their data; the same array if there is none. */
  attach<G, F>(members: Population<G, F>): Population<G, F> {
    if (!this.#used) return members;
    return members.map(({ genome, fitness }) => ({ genome, fitness, data: this.get(genome) }));
  }

  /** The data of a generation's members. Primitives cannot be held weakly, so a surplus is let go. */
  save(members: Population<unknown, unknown>): unknown[] | undefined {
    if (!this.#used) return undefined;
    const data = members.map(({ genome }) => this.get(genome));
    if (this.#ofPrimitives.size > 10_000 + 2 * members.length) this.#ofPrimitives.clear();
    this.restore(members, data);
    return data;
  }

  restore(members: Population<unknown, unknown>, data: readonly unknown[] | undefined): void {
    if (data) members.forEach(({ genome }, i) => this.set(genome, data[i]));
  }
}
