import { checkInteger, checkOptions, refuse } from '../../core/check';
import { checkGenomeLength } from '../../core/limits';
import { frontOfSorted, type ObjectiveVector } from '../../multi-objective/dominance';
import { pareto } from '../../multi-objective/pareto';
import { directionsWithin } from '../../multi-objective/reference-directions';
import { reals } from '../../representation/reals';
import { tabulate, tabulateReals } from '../../util/arrays';
import { norm } from '../../util/vectors';
import type { BenchmarkOptions } from '../benchmark';
import { checkLength, evenSample, products, type ParetoBenchmark } from './pareto-benchmark';
import { reduced } from './wfg-transformations';

/**
 * Options of {@link wfg}.
 *
 * @category Benchmarks
 */
export interface WfgOptions extends BenchmarkOptions {
  /** Default: 3. */
  readonly objectives?: number;
  /** The genes that set the place on the front, a multiple of `objectives` - 1. Default: twice that, and at least 4. */
  readonly positions?: number;
  /** The number of genes. Default: `positions` + 20. */
  readonly length?: number;
}

const { PI, cos, sin } = Math;

/** The point of the front's surface at a place, before the objectives are stretched. */
function shapeOf(problem: number, place: readonly number[]): number[] {
  if (problem === 3)
    return products(
      1,
      place,
      (x) => x,
      (x) => 1 - x,
    );
  const angles = place.map((x) => (PI / 2) * x);
  if (problem > 3) return products(1, angles, sin, cos);
  const shape = products(
    1,
    angles,
    (x) => 1 - cos(x),
    (x) => 1 - sin(x),
  );
  const [x] = place;
  shape[place.length] =
    problem === 1 ? 1 - x + sin(10 * PI * x) / (10 * PI) : 1 - x * cos(5 * PI * x) ** 2;
  return shape;
}

const stretched = (shape: ObjectiveVector, distance = 0): number[] =>
  shape.map((h, k) => distance + 2 * (k + 1) * h);

function trueFront(problem: number, objectives: number, count: number): ObjectiveVector[] {
  if (problem > 3) {
    const directions = directionsWithin(objectives, count);
    return directions.map((vector) => stretched(vector.map((x) => x / norm(vector))));
  }
  if (problem === 3 && objectives > 2)
    refuse('WFG3', 'objectives', '2 for a known front', objectives);
  // Irrational steps fill the other axes evenly. A place counts only if no earlier one is lower in the last objective.
  const total = 12 * count;
  const shapes = tabulate(total, (i) => {
    const others = tabulateReals(
      objectives - 2,
      (k) => (i * 2 ** ((k + 1) / (objectives - 1))) % 1,
    );
    return shapeOf(problem, [i / (total - 1), ...others]);
  });
  const front = frontOfSorted(shapes, (a, b) => a[objectives - 1] < b[objectives - 1]);
  return evenSample(
    front.map((shape) => stretched(shape)),
    count,
  );
}

/**
 * The WFG problems, whose objectives differ in scale: 1 biased, 2 disconnected, 3 degenerate, 4
 * multimodal, 5 deceptive, 6 not separable, and 7 to 9 with genes that bias each other.
 *
 * Beyond two objectives the front of WFG3 is more than the line that was meant, and `front` throws.
 *
 * Source: Huband, Hingston, Barone and While 2006.
 *
 * @example
 * ```ts
 * import { invertedGenerationalDistance, nsga3, run } from 'allele';
 * import { wfg } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness, front } = wfg(4);
 * const result = run(nsga3({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(invertedGenerationalDistance(result.front.map((one) => one.fitness), front()));
 * ```
 * @category Benchmarks
 */
export function wfg(problem: number, options: WfgOptions = {}): ParetoBenchmark {
  checkInteger('wfg', 'problem', problem, 1, 9);
  checkOptions('wfg', options, ['objectives', 'positions', 'length']);
  const { objectives = 3 } = options;
  checkInteger('wfg', 'objectives', objectives, 2);
  const { positions = Math.max(4, 2 * (objectives - 1)), length = positions + 20 } = options;
  checkInteger('wfg', 'positions', positions, 1);
  if (positions % (objectives - 1))
    refuse('wfg', 'positions', `a multiple of ${objectives - 1}`, positions);
  checkGenomeLength('wfg', 'length', length, positions + 1);
  const name = `WFG${problem}`;
  if ((problem === 2 || problem === 3) && (length - positions) % 2) {
    refuse('wfg', 'length', `${positions} and an even number more for ${name}`, length);
  }
  return {
    name,
    representation: reals({ length, min: 0, max: tabulateReals(length, (i) => 2 * i + 2) }),
    goal: pareto(tabulate(objectives, () => 'minimize' as const)),
    fitness(x) {
      checkLength(name, x, length);
      const place = reduced(problem, x, objectives, positions);
      const distance = place.pop() as number;
      const drawnIn = place.map((t, i) => (problem === 3 && i ? 0.5 + distance * (t - 0.5) : t));
      return stretched(shapeOf(problem, drawnIn), distance);
    },
    front(count = 1000) {
      checkInteger(name, 'count', count, objectives);
      return trueFront(problem, objectives, count);
    },
  };
}
