import { tabulate, tabulateReals } from '../../util/arrays';
import { checkInteger, refuse } from '../../core/check';
import { pareto } from '../../multi-objective/pareto';
import { bits } from '../../representation/bits';
import { reals } from '../../representation/reals';
import { readLength, type BenchmarkOptions } from '../benchmark';
import { alongIntervals, checkLength, sumFrom, type ParetoBenchmark } from './pareto-benchmark';

type Pair = readonly [number, number];
type Problem = Pick<ParetoBenchmark<Pair>, 'representation' | 'fitness'> & {
  readonly sample: (count: number) => Pair[];
};

/** The second objective is g · h(f1, g), and g is 1 on the front. */
function shapeOf(problem: number): (f: number, g: number) => number {
  if (problem === 3) return (f, g) => 1 - Math.sqrt(f / g) - (f / g) * Math.sin(10 * Math.PI * f);
  return problem === 2 || problem === 6
    ? (f, g) => 1 - (f / g) ** 2
    : (f, g) => 1 - Math.sqrt(f / g);
}

function distanceOf(problem: number): (x: readonly number[]) => number {
  const tailMean = (x: readonly number[]): number => sumFrom(x, 1, (gene) => gene) / (x.length - 1);
  if (problem === 6) return (x) => 1 + 9 * tailMean(x) ** 0.25;
  if (problem !== 4) return (x) => 1 + 9 * tailMean(x);
  return (x) => 1 + sumFrom(x, 1, (gene) => 10 + gene * gene - 10 * Math.cos(4 * Math.PI * gene));
}

/** The values of the first objective on the front. */
function frontIntervals(problem: number): Pair[] {
  if (problem !== 3) return [[problem === 6 ? 0.2807753191 : 0, 1]];
  return [
    [0, 0.0830015349],
    [0.182228728, 0.2577623634],
    [0.4093136748, 0.4538821041],
    [0.6183967944, 0.6525117038],
    [0.8233317983, 0.8518328654],
  ];
}

function realProblem(problem: number, length: number): Problem {
  const shape = shapeOf(problem);
  const distance = distanceOf(problem);
  const bound = (usual: number, wide: number): number[] =>
    tabulateReals(length, (i) => (i && problem === 4 ? wide : usual));
  return {
    representation: reals({ length, min: bound(0, -5), max: bound(1, 5) }),
    fitness(x) {
      checkLength(`ZDT${problem}`, x, length);
      const f = problem === 6 ? 1 - Math.exp(-4 * x[0]) * Math.sin(6 * Math.PI * x[0]) ** 6 : x[0];
      const g = distance(x);
      return [f, g * shape(f, g)];
    },
    sample: (count) =>
      tabulate(count, (i) => {
        const f = alongIntervals(frontIntervals(problem), i / (count - 1));
        return [f, shape(f, 1)];
      }),
  };
}

/** ZDT5: one variable of 30 bits, and deceptive ones of 5. */
function binaryProblem(length: number): Problem {
  if (length % 5) refuse('zdt', 'length', 'a multiple of 5 for ZDT5', length);
  const deceptive = (length - 30) / 5;
  return {
    representation: bits(length) as Problem['representation'],
    fitness(x) {
      checkLength('ZDT5', x, length);
      const ones = (from: number, to: number): number =>
        sumFrom(x.slice(from, to), 0, (bit) => bit);
      let g = 0;
      for (let at = 30; at < length; at += 5) g += ones(at, at + 5) < 5 ? 2 + ones(at, at + 5) : 1;
      const f = 1 + ones(0, 30);
      return [f, g / f];
    },
    sample(most) {
      const count = Math.min(31, most);
      return tabulate(count, (i) => {
        const f = 1 + Math.round((30 * i) / (count - 1));
        return [f, deceptive / f];
      });
    },
  };
}

/**
 * The ZDT problems of two objectives: 1 convex, 2 concave, 3 disconnected, 4 multimodal, 5 deceptive
 * on bits, and 6 uneven.
 *
 * The default `length` is 30 for ZDT1 to ZDT3, 10 for ZDT4 and ZDT6, and 80 bits for ZDT5.
 *
 * Source: Zitzler, Deb and Thiele 2000.
 *
 * @example
 * ```ts
 * import { invertedGenerationalDistance, nsga2, run } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness, front } = zdt(3);
 * const result = run(nsga2({ representation, goal }), { fitness, stop: { generations: 50 } });
 * console.log(invertedGenerationalDistance(result.front.map((one) => one.fitness), front()));
 * ```
 * @category Benchmarks
 */
export function zdt(
  problem: number,
  options: BenchmarkOptions = {},
): ParetoBenchmark<readonly [number, number]> {
  checkInteger('zdt', 'problem', problem, 1, 6);
  const standard = problem <= 3 ? 30 : problem === 5 ? 80 : 10;
  const length = readLength('zdt', options, standard, problem === 5 ? 35 : 2);
  const name = `ZDT${problem}`;
  const { sample, ...parts } = problem === 5 ? binaryProblem(length) : realProblem(problem, length);
  return {
    name,
    goal: pareto(['minimize', 'minimize']),
    ...parts,
    front(count = 1000) {
      checkInteger(name, 'count', count, 2);
      return sample(count);
    },
  };
}
