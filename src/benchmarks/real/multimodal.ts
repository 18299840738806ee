import type { Benchmark, BenchmarkOptions } from '../benchmark';
import { realBenchmark, sumOf } from './real-benchmark';

/**
 * Rastrigin's function on [-5.12, 5.12], a bowl with a grid of local minima: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function rastrigin(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('rastrigin', options, 5.12, (x) =>
    sumOf(x, (v) => v * v + 10 * (1 - Math.cos(2 * Math.PI * v))),
  );
}

/**
 * Ackley's function on [-32, 32], a rippled funnel: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function ackley(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark('ackley', options, 32, (x) => {
    const radius = Math.sqrt(sumOf(x, (v) => v * v) / x.length);
    const ripple = sumOf(x, (v) => Math.cos(2 * Math.PI * v)) / x.length;
    return 20 * (1 - Math.exp(-0.2 * radius)) + (Math.exp(1) - Math.exp(ripple));
  });
}

/**
 * Griewank's function on [-600, 600], whose genes interact: least, 0, at the origin.
 *
 * @category Benchmarks
 */
export function griewank(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark(
    'griewank',
    options,
    600,
    (x) =>
      1 +
      sumOf(x, (v) => v * v) / 4000 -
      x.reduce((product, v, i) => product * Math.cos(v / Math.sqrt(i + 1)), 1),
  );
}

/**
 * Schwefel's problem 2.26, -Σ xᵢ sin √|xᵢ| on [-500, 500], whose best minima lie far apart: least,
 * -418.98 for each gene, where every gene is 420.9687.
 *
 * @category Benchmarks
 */
export function schwefelSine(options: BenchmarkOptions = {}): Benchmark {
  return realBenchmark(
    'schwefelSine',
    options,
    500,
    (x) => sumOf(x, (v) => -v * Math.sin(Math.sqrt(Math.abs(v)))),
    -418.9828872724338,
  );
}
