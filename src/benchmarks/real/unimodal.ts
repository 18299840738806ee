import type { Benchmark, BenchmarkOptions } from '../benchmark';
import { realBenchmark, sumOf } from './real-benchmark';

/**
 * The sphere, Σ xᵢ² on [-100, 100]: least, 0, at the origin.
 *
 * @example
 * ```ts
 * import { cmaEs, run } from 'allele';
 * import { sphere } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness, optimum } = sphere({ length: 5 });
 * const { evaluations } = run(cmaEs({ representation, goal }), { fitness, stop: { target: optimum + 1e-8 } });
 * console.log(evaluations);
 * ```
 * @category Benchmarks
 */
export function sphere(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('sphere', options, 100, (x) => sumOf(x, (v) => v * v));
}

/**
 * The weighted sphere, Σ i·xᵢ² on [-10, 10]: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function weightedSphere(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('weightedSphere', options, 10, (x) => sumOf(x, (v, i) => (i + 1) * v * v));
}

/**
 * Schwefel's problem 2.22, Σ |xᵢ| + Π |xᵢ| on [-10, 10]: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function schwefelAbsolute(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark(
    'schwefelAbsolute',
    options,
    10,
    (x) => sumOf(x, Math.abs) + Math.abs(x.reduce((product, v) => product * v, 1)),
  );
}

/**
 * Schwefel's problem 1.2, the sum of squared prefix sums on [-100, 100]: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function schwefelDoubleSum(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('schwefelDoubleSum', options, 100, (x) => {
    let prefix = 0;
    return sumOf(x, (v) => (prefix += v) ** 2);
  });
}

/**
 * Schwefel's problem 2.21, max |xᵢ| on [-100, 100]: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function schwefelMaximum(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('schwefelMaximum', options, 100, (x) =>
    x.reduce((most, v) => Math.max(most, Math.abs(v)), 0),
  );
}

/**
 * Rosenbrock's curved valley on [-30, 30]: least, 0, where every gene is 1.
 *
 * @category Benchmarks
 */
export function rosenbrock(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('rosenbrock', options, 30, (x) =>
    sumOf(x, (v, i) => (i ? 100 * (v - x[i - 1] ** 2) ** 2 + (1 - x[i - 1]) ** 2 : 0)),
  );
}
