import { checkSameLength } from '../../core/check';
import { sameGene } from '../../genome/equality';
import { checkDeltaOption } from '../neighbourhood/options';
import type { Path } from '../search/path-relinking';

/**
 * Options of {@link genePath}.
 *
 * @category Local search
 */
export interface GenePathOptions<T> {
  /** The change of fitness if gene `i` takes the value, or NaN to bar it. Default: evaluate in full. */
  readonly delta?: (genome: readonly T[], i: number, value: T) => number;
}

/** The positions at which two genomes differ. */
export function differences(
  caller: string,
  genome: readonly unknown[],
  guide: readonly unknown[],
): number[] {
  checkSameLength(caller, genome, guide);
  const positions: number[] = [];
  for (let i = 0; i < genome.length; i++) {
    if (!sameGene(genome[i], guide[i])) positions.push(i);
  }
  return positions;
}

/**
 * A path for {@link pathRelinking} on which each step copies one gene from the guide.
 *
 * Choose it for bits, integers and choices. Its length is the Hamming distance.
 *
 * @example
 * ```ts
 * import { createRandom, genePath } from 'allele';
 *
 * console.log(genePath()([1, 1, 1])([0, 1, 0], { random: createRandom(1) }).size);
 * ```
 * @category Local search
 */
export function genePath<T>(options: GenePathOptions<T> = {}): Path<readonly T[]> {
  checkDeltaOption('genePath', options);
  const { delta } = options;
  return (guide) => (genome) => {
    const positions = differences('genePath', genome, guide);
    return {
      size: positions.length,
      neighbour(move) {
        const copy = genome.slice();
        copy[positions[move]] = guide[positions[move]];
        return copy;
      },
      delta: delta && ((move) => delta(genome, positions[move], guide[positions[move]])),
    };
  };
}
