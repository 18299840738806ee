import { minimizing } from '../../core/goal';
import { reals } from '../../representation/reals';
import { readLength, type Benchmark, type BenchmarkOptions } from '../benchmark';

/** A function to minimise on `[-reach, reach]` in each gene. */
export function realBenchmark(
  name: string,
  options: BenchmarkOptions,
  reach: number,
  fitness: Benchmark['fitness'],
  optimumPerGene = 0,
): Benchmark {
  const length = readLength(name, options, 10);
  const representation = reals({ length, min: -reach, max: reach });
  return { name, representation, goal: minimizing, fitness, optimum: length * optimumPerGene };
}

export function sumOf(
  x: readonly number[],
  term: (value: number, index: number) => number,
): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += term(x[i], i);
  return sum;
}
