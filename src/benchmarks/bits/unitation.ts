// Problems whose fitness depends only on counts of ones.
import { refuse } from '../../core/check';
import { maximizing } from '../../core/goal';
import { bits } from '../../representation/bits';
import { readLength, type Benchmark, type BenchmarkOptions } from '../benchmark';

export function bitBenchmark(
  name: string,
  length: number,
  optimum: number,
  fitness: Benchmark['fitness'],
): Benchmark {
  return { name, representation: bits(length), goal: maximizing, fitness, optimum };
}

function countOnes(genome: readonly number[], start: number, end: number): number {
  let ones = 0;
  for (let i = start; i < end; i++) ones += genome[i];
  return ones;
}

/**
 * OneMax: the number of ones, in 100 bits by default.
 *
 * @category Benchmarks
 */
export function oneMax(options: BenchmarkOptions = {}): Benchmark {
  const length = readLength('oneMax', options, 100);
  return bitBenchmark('oneMax', length, length, (genome) => countOnes(genome, 0, length));
}

/** In millionths, so that equal fitnesses are equal whatever the order of their blocks. */
const BLOCK_VALUES = [1_000_000, 0, 360_384, 640_576, 360_384, 0, 1_000_000];

/**
 * The massively multimodal deceptive problem (MMDP) of Goldberg, Deb and Horn, in 120 bits by
 * default. A block of six bits scores 1 if they are all alike, but its slopes lead to three ones.
 *
 * @category Benchmarks
 */
export function massivelyMultimodal(options: BenchmarkOptions = {}): Benchmark {
  const length = readLength('massivelyMultimodal', options, 120);
  if (length % 6) refuse('massivelyMultimodal', 'length', 'a multiple of 6', length);
  return bitBenchmark('massivelyMultimodal', length, length / 6, (genome) => {
    let sum = 0;
    for (let i = 0; i < length; i += 6) sum += BLOCK_VALUES[countOnes(genome, i, i + 6)];
    return sum / 1e6;
  });
}

/**
 * COUNTSAT of Droste, Jansen and Wegener, in 20 bits by default: the number of three-variable Horn
 * and unit clauses satisfied. All ones is best, but most slopes lead to a single one.
 *
 * @category Benchmarks
 */
export function countSat(options: BenchmarkOptions = {}): Benchmark {
  const n = readLength('countSat', options, 20, 3);
  const clauses = (s: number): number => s + n * (n - 1) * (n - 2) - s * (s - 1) * (n - s);
  return bitBenchmark('countSat', n, clauses(n), (genome) => clauses(countOnes(genome, 0, n)));
}
