import fc from 'fast-check';
import { tabulate } from '../util/arrays';
import type { Population } from '../core/individual';
import type { Random } from '../core/random';
import type { Representation } from '../core/representation';
import { createRandom } from '../random/create-random';

/**
 * A fast-check arbitrary of freshly seeded generators.
 *
 * @category Testing
 */
export function randomArbitrary(): fc.Arbitrary<Random> {
  return fc.nat().map(createRandom);
}

/**
 * A fast-check arbitrary of a representation's genomes.
 *
 * @category Testing
 */
export function genomeArbitrary<G>(representation: Representation<G>): fc.Arbitrary<G> {
  return randomArbitrary().map((random) => representation.create({ random }));
}

/**
 * A fast-check arbitrary of awkward fitnesses: ties, zeros, both signs, infinities and NaN.
 *
 * @category Testing
 */
export function fitnessArbitrary(): fc.Arbitrary<number> {
  return fc.oneof(
    { arbitrary: fc.integer({ min: -3, max: 3 }), weight: 8 },
    { arbitrary: fc.double({ min: -1e6, max: 1e6, noNaN: true }), weight: 4 },
    { arbitrary: fc.constantFrom(NaN, Infinity, -Infinity, Number.MAX_VALUE), weight: 1 },
  );
}

/**
 * A fast-check arbitrary of populations with `size` members.
 *
 * @category Testing
 */
export function populationArbitrary<G, F>(
  genome: fc.Arbitrary<G>,
  fitness: fc.Arbitrary<F>,
  size: number,
): fc.Arbitrary<Population<G, F>> {
  return fc.tuple(
    ...tabulate(size, () => fc.record({ genome, fitness }, { noNullPrototype: true })),
  );
}
