import { indices } from '../../util/arrays';
import { boundsReader, type BoundsOptions } from '../../genome/bounds';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import type { Bounds, BoundsContext } from '../../core/context';
import type { Random } from '../../core/random';

const name = 'transferMutation';
/** The least share of what could be moved that a transfer between reals does move. */
const FINEST = 1e-4;

/** A gene that can give and another that can receive, if there are two such. */
function drawEnds(
  genes: readonly number[],
  { min, max }: Bounds,
  random: Random,
): [number, number] | undefined {
  const all = indices(genes.length);
  const takers = all.filter((i) => genes[i] < max[i]);
  const givers = all.filter((i) => genes[i] > min[i] && takers.some((taker) => taker !== i));
  if (!givers.length) return undefined;
  const from = random.pick(givers);
  return [from, random.pick(takers.filter((taker) => taker !== from))];
}

function drawAmount(most: number, { integer }: Bounds, random: Random): number {
  const share = random.float();
  if (integer) return Math.min(most, Math.floor((most + 1) ** share));
  // One transfer in five is complete, so that a gene can reach its bound exactly.
  return most * Math.min(1, FINEST ** (1.25 * share - 0.25));
}

/**
 * Transfer mutation: moves an amount from one random gene to another, so the sum and the bounds
 * hold.
 *
 * The amount is log-uniform up to the most that the two genes allow, so steps of every length
 * occur. Moving 2 from the first gene of `5 1 0` to the last gives `3 1 2`. Choose it for seats,
 * budgets and mixtures. Genes are whole numbers unless `integer` or the representation says not.
 *
 * Source: a random move of the neighbourhood of Villa, Lozano, Racero and Canca 2006. Cost: O(n).
 *
 * @example
 * ```ts
 * import { createRandom, transferMutation } from 'allele';
 *
 * console.log(transferMutation({ min: 0, max: 6 })([5, 1, 0], { random: createRandom(1) }));
 * ```
 * @throws If there are no bounds, or a gene is not a number of the right kind.
 * @category Mutations
 */
export function transferMutation(
  options: Omit<BoundsOptions, 'scale'> = {},
): <V extends readonly number[]>(genome: V, context: BoundsContext) => V {
  checkOptions(name, options, ['min', 'max', 'integer']);
  const readBounds = boundsReader(name, options, { bounded: true, integer: true });
  return <V extends readonly number[]>(genome: V, context: BoundsContext) => {
    const bounds = readBounds(genome.length, context);
    for (const gene of genome) {
      if (bounds.integer) checkInteger(name, 'each gene', gene, -Infinity);
      else checkNumber(name, 'each gene', gene);
    }
    const ends = drawEnds(genome, bounds, context.random);
    if (!ends) return genome;
    const [from, to] = ends;
    const most = Math.min(genome[from] - bounds.min[from], bounds.max[to] - genome[to]);
    const amount = drawAmount(most, bounds, context.random);
    const child = genome.slice();
    child[from] = Math.max(genome[from] - amount, bounds.min[from]);
    child[to] = Math.min(genome[to] + amount, bounds.max[to]);
    return child as unknown as V;
  };
}
