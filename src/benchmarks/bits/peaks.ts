import { tabulate } from '../../util/arrays';
import { checkInteger, checkNumber, checkOptions } from '../../core/check';
import { checkGenomeLength } from '../../core/limits';
import type { Seed } from '../../core/random';
import { createRandom } from '../../random/create-random';
import { bits } from '../../representation/bits';
import type { Benchmark } from '../benchmark';
import { countBits, pack } from './packed';
import { bitBenchmark } from './unitation';

/**
 * Options of {@link randomPeaks}.
 *
 * @category Benchmarks
 */
export interface RandomPeaksOptions {
  /** Bits in a genome. Default: 100. */
  readonly length?: number;
  /** Peaks. Default: 100. */
  readonly count?: number;
  /** The height of every peak but the first, whose height is 1. Default: 1. */
  readonly height?: number;
  /** Places the peaks. Default: 1. */
  readonly seed?: Seed;
}

/**
 * P-PEAKS of De Jong, Potter and Spears: the height of a random peak, less the share of bits that
 * differ from it, for the peak that gives most. With a `height` below 1 it is wP-PEAKS.
 *
 * @category Benchmarks
 */
export function randomPeaks(
  options: RandomPeaksOptions = {},
): Benchmark & { readonly peaks: readonly (readonly number[])[] } {
  checkOptions('randomPeaks', options, ['length', 'count', 'height', 'seed']);
  const { length = 100, count = 100, height = 1, seed = 1 } = options;
  checkGenomeLength('randomPeaks', 'length', length, 1);
  checkInteger('randomPeaks', 'count', count, 1);
  checkNumber('randomPeaks', 'height', height, 0, 1);
  // A run with the same seed must not draw the peaks themselves as its first population.
  const random = createRandom(seed).split();
  const peaks = tabulate(count, () => bits(length).create({ random }));
  const packed = peaks.map((peak) => pack(peak, 32));
  const fitness = (genome: readonly number[]): number => {
    const words = pack(genome, 32);
    let best = -Infinity;
    for (let p = 0; p < count; p++) {
      let distance = 0;
      for (let w = 0; w < words.length; w++) distance += countBits(words[w] ^ packed[p][w]);
      best = Math.max(best, (p ? height : 1) - distance / length);
    }
    return best;
  };
  return { ...bitBenchmark('randomPeaks', length, 1, fitness), peaks };
}
