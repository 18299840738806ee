import { boundsOptions, boundsReader, type BoundsOptions } from '../../genome/bounds';
import { checkOptions, refuse } from '../../core/check';
import { geneAt, shareOf } from '../../genome/genes';
import type { NumericMutation } from './gene-mutation';

/** The point that lies a share of the way from `point`, along `direction`, to the unit box's wall. */
export function towardsWall(
  point: readonly number[],
  direction: readonly number[],
  share: number,
): number[] {
  const reach = direction.reduce(
    (least, step, i) => (step ? Math.min(least, (+(step > 0) - point[i]) / step) : least),
    Number.MAX_VALUE,
  );
  return point.map((x, i) => x + share * reach * direction[i]);
}

/**
 * Hit-and-run mutation, the step of improving hit-and-run (IHR) and hide-and-seek: moves all genes
 * along a random direction, to a uniform point between the genome and the edge of the bounds.
 *
 * It has no step size to tune. Directions are uniform once each range is scaled to 1, and a gene at
 * an end of its range moves inwards. As the `mutationNeighbourhood` of {@link sampledDescent} it is
 * IHR, and as that of {@link simulatedAnnealing} it is hide-and-seek.
 *
 * Source: Zabinsky and others 1993; Romeijn and Smith 1994. Cost: O(n).
 *
 * @example
 * ```ts
 * import { hitAndRunMutation, mutationNeighbourhood, reals, run, sampledDescent } from 'allele';
 *
 * const search = sampledDescent({
 *   representation: reals({ length: 2, min: -5, max: 5 }),
 *   neighbourhoods: [mutationNeighbourhood({ mutation: hitAndRunMutation() })],
 *   iterations: 300,
 * });
 * console.log(run(search, { minimize: ([x, y]) => (x - 1) ** 2 + y ** 2 }).best);
 * ```
 * @category Mutations
 */
export function hitAndRunMutation(options: BoundsOptions = {}): NumericMutation {
  const name = 'hitAndRunMutation';
  checkOptions(name, options, boundsOptions);
  const readBounds = boundsReader(name, options, { bounded: true });
  return (genome, context) => {
    const { random } = context;
    const bounds = readBounds(genome.length, context);
    const point = Array.from(genome, (gene, i) => {
      if (!Number.isFinite(gene)) refuse(name, 'each gene', 'a finite number', gene);
      return shareOf(Math.min(bounds.max[i], Math.max(bounds.min[i], gene)), i, bounds);
    });
    const direction = point.map((x, i) => {
      const step = bounds.min[i] === bounds.max[i] ? 0 : random.normal();
      return x <= 0 ? Math.abs(step) : x >= 1 ? -Math.abs(step) : step;
    });
    return towardsWall(point, direction, random.float()).map((x, i) => geneAt(x, i, bounds));
  };
}
