import { checkInteger, checkOptions, refuse } from '../../core/check';
import { checkGenomeLength } from '../../core/limits';
import type { ObjectiveVector } from '../../multi-objective/dominance';
import { pareto } from '../../multi-objective/pareto';
import { directionsWithin } from '../../multi-objective/reference-directions';
import { reals } from '../../representation/reals';
import { tabulate, tabulateReals } from '../../util/arrays';
import type { BenchmarkOptions } from '../benchmark';
import {
  alongIntervals,
  checkLength,
  products,
  sumFrom,
  type ParetoBenchmark,
} from './pareto-benchmark';

/**
 * Options of {@link dtlz}.
 *
 * @category Benchmarks
 */
export interface DtlzOptions extends BenchmarkOptions {
  /** Default: 3. */
  readonly objectives?: number;
  /** The number of genes. Default: `objectives` + 4 for DTLZ1, + 19 for DTLZ7, otherwise + 9. */
  readonly length?: number;
}

/** g, which the genes from `from` on decide, and which is least on the front. */
function distanceOf(problem: number, x: readonly number[], from: number): number {
  if (problem === 1 || problem === 3) {
    return 100 * sumFrom(x, from, (y) => 1 + (y - 0.5) ** 2 - Math.cos(20 * Math.PI * (y - 0.5)));
  }
  if (problem === 6) return sumFrom(x, from, (y) => y ** 0.1);
  if (problem === 7) return 1 + (9 * sumFrom(x, from, (y) => y)) / (x.length - from);
  return sumFrom(x, from, (y) => (y - 0.5) ** 2);
}

function objectivesAt(problem: number, positions: readonly number[], g: number): ObjectiveVector {
  if (problem === 1)
    return products(
      (1 + g) / 2,
      positions,
      (x) => x,
      (x) => 1 - x,
    );
  if (problem === 7) {
    const ripples = sumFrom(positions, 0, (x) => x * (1 + Math.sin(3 * Math.PI * x)));
    return positions.concat((1 + g) * (positions.length + 1) - ripples);
  }
  const angles = positions.map((x, i) => {
    if (problem === 4) return (Math.PI / 2) * x ** 100;
    return (Math.PI / 2) * (problem >= 5 && i ? (1 + 2 * g * x) / (2 + 2 * g) : x);
  });
  return products(1 + g, angles, Math.cos, Math.sin);
}

function disconnectedFront(objectives: number, count: number): ObjectiveVector[] {
  const axes = objectives - 1;
  const side = Math.floor(count ** (1 / axes) + 1e-9);
  if (side < 2) refuse('DTLZ7', 'count', `at least ${2 ** axes}`, count);
  const intervals = [
    [0, 0.251411836],
    [0.6316265307, 0.8594008566],
  ];
  return tabulate(side ** axes, (i) => {
    const share = (axis: number): number => (Math.floor(i / side ** axis) % side) / (side - 1);
    return objectivesAt(
      7,
      tabulateReals(axes, (axis) => alongIntervals(intervals, share(axis))),
      1,
    );
  });
}

function trueFront(problem: number, objectives: number, count: number): ObjectiveVector[] {
  if (problem === 7) return disconnectedFront(objectives, count);
  if (problem >= 5) {
    if (objectives > 3)
      refuse(`DTLZ${problem}`, 'objectives', 'at most 3 for a known front', objectives);
    const positions = (i: number): number[] => tabulateReals(objectives - 1, () => i / (count - 1));
    return tabulate(count, (i) => objectivesAt(problem, positions(i), 0));
  }
  return directionsWithin(objectives, count).map((direction) => {
    const size = problem === 1 ? 2 : Math.sqrt(sumFrom(direction, 0, (x) => x * x));
    return direction.map((x) => x / size);
  });
}

/**
 * The DTLZ problems of any number of objectives: 1 a multimodal plane, 2 a sphere, 3 a multimodal
 * sphere, 4 an uneven one, 5 and 6 a curve, and 7 disconnected.
 *
 * Beyond three objectives the fronts of DTLZ5 and DTLZ6 are more than that curve, and `front` throws.
 *
 * Source: Deb, Thiele, Laumanns and Zitzler 2002.
 *
 * @example
 * ```ts
 * import { invertedGenerationalDistance, nsga3, run } from 'allele';
 * import { dtlz } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness, front } = dtlz(2, { objectives: 4 });
 * const result = run(nsga3({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(invertedGenerationalDistance(result.front.map((one) => one.fitness), front()));
 * ```
 * @category Benchmarks
 */
export function dtlz(problem: number, options: DtlzOptions = {}): ParetoBenchmark {
  checkInteger('dtlz', 'problem', problem, 1, 7);
  checkOptions('dtlz', options, ['objectives', 'length']);
  const { objectives = 3 } = options;
  checkInteger('dtlz', 'objectives', objectives, 2);
  const { length = objectives + (problem === 1 ? 4 : problem === 7 ? 19 : 9) } = options;
  checkGenomeLength('dtlz', 'length', length, objectives);
  const name = `DTLZ${problem}`;
  return {
    name,
    representation: reals({ length, min: 0, max: 1 }),
    goal: pareto(tabulate(objectives, () => 'minimize' as const)),
    fitness(x) {
      checkLength(name, x, length);
      const axes = objectives - 1;
      return objectivesAt(problem, x.slice(0, axes), distanceOf(problem, x, axes));
    },
    front(count = 1000) {
      checkInteger(name, 'count', count, objectives);
      return trueFront(problem, objectives, count);
    },
  };
}
