// How closely solveTsp keeps a time limit on random points, and how good the tour is by then.
import { createRandom } from 'allele';
import { solveTsp, tourLength } from 'allele/tsp';

const CASES = [
  [1000, 0.05],
  [1000, 1],
  [5000, 5],
  [20_000, 2],
  [100_000, 0.1],
  [100_000, 0.5],
  [100_000, 2],
  [100_000, 10],
];

/** An estimate of the optimum for n uniform points in the unit square, with a term for its edges. */
const expectedOptimum = (n: number) => 0.7124 * Math.sqrt(n) * (1 + 0.65 / Math.sqrt(n));

export default function tspLimits() {
  for (const [cities, seconds] of CASES) {
    const random = createRandom(cities);
    const points = Array.from({ length: cities }, () => [random.float(), random.float()]);
    const began = performance.now();
    const { tour, populationSize, stopReason } = solveTsp(points, { seed: 1, seconds });
    const taken = (performance.now() - began) / 1000;
    const excess = 100 * (tourLength(points, tour) / expectedOptimum(cities) - 1);
    console.log(
      `${cities} points, limit ${seconds} s: ${taken.toFixed(3)} s (${stopReason}), population ${populationSize}, ${excess.toFixed(1)}% above the estimated optimum`,
    );
  }
}
