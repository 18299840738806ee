import {
  additiveEpsilon,
  hypervolume,
  invertedGenerationalDistance,
  invertedGenerationalDistancePlus,
  moead,
  nonDominatedSort,
  nsga2,
  nsga3,
  paretoArchive,
  referenceDirections,
  run,
  smsEmoa,
  spea2,
  type Algorithm,
} from 'allele';
import { dtlz, zdt, type ParetoBenchmark } from 'allele/benchmarks';
import { describe, expect, it } from 'vitest';
import { median } from '../../examples/runner';
import { minimizeAll, type Point } from '../multi-objective/naive';
import { fitnessesOf, withFitnesses } from '../support/population';
import { readData } from './data';

/** The sets of a file, which blank and comment lines divide. */
function readSets(...path: string[]): Point[][] {
  const text = readData('multiobjective', ...path)
    .toString()
    .replace(/#.*/g, '')
    .trim();
  return text.split(/\n\s*\n/).map((set) =>
    set.split('\n').map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    ),
  );
}
const readFront = (name: string) => readSets('fronts', `${name}.csv`)[0];

describe('indicators equal the values of moocore', () => {
  it.each([
    ['ZDT1', 0.876160125],
    ['ZDT2', 0.542833559],
    ['ZDT3', 1.331369192],
    ['ZDT4', 0.876177131],
    ['DTLZ1.3D', 1.303272094],
    ['DTLZ2.2D', 0.42403651],
    ['DTLZ2.3D', 0.797564136],
    ['DTLZ7.3D', 2.663874928],
  ])('on the front of %s', (name, expected) => {
    const points = readFront(name);
    const reference = points[0].map((_, k) => (name === 'DTLZ7.3D' && k === 2 ? 6.6 : 1.1));
    expect(hypervolume(points, reference)).toBeCloseTo(expected, 8);
  });

  it.each([
    ['input1.dat', [10, 10], 90.46272765, 93.55331425585321, 6],
    ['spherical-250-10-3d.txt', [1.1, 1.1, 1.1], 0.7355602462822977, 0.7885855664931132, 2500],
    [
      'duplicated3.inp',
      [-14324, -14906, -14500, -14654, -14232, -14093],
      1.52890128312393e20,
      1.52890128312393e20,
      305,
    ],
    ['ran.10pts.9d.10', new Array(9).fill(10), 10475184.791288724, undefined, 86],
  ])('on %s', (file, reference, first, whole, distinct) => {
    const sets = readSets('indicators', file);
    expect(hypervolume(sets[0], reference) / first).toBeCloseTo(1, 9);
    if (whole) expect(hypervolume(sets.flat(), reference) / whole).toBeCloseTo(1, 9);
    const goal = minimizeAll(reference.length);
    expect(paretoArchive()([], withFitnesses(sets.flat()), { goal })).toHaveLength(distinct);
  });

  it('between the sets of input1.dat', () => {
    const sets = readSets('indicators', 'input1.dat');
    const [first, second] = sets;
    expect(hypervolume(second, [10, 10])).toBeCloseTo(53.969708954, 8);
    expect(additiveEpsilon(first, second)).toBeCloseTo(-0.32356655875303897, 12);
    expect(additiveEpsilon(second, first)).toBeCloseTo(3.7534975983559855, 12);
    expect(invertedGenerationalDistance(second, first)).toBeCloseTo(2.386143880986002, 12);
    expect(invertedGenerationalDistancePlus(second, first)).toBeCloseTo(1.7372080949797142, 12);
    const fronts = nonDominatedSort(withFitnesses(sets.flat()), minimizeAll(2));
    expect(fronts.map((front) => front.length)).toEqual([
      6, 6, 11, 10, 9, 7, 10, 9, 8, 7, 6, 3, 4, 4,
    ]);
  });
});

it.each([
  ['ZDT1', zdt(1)],
  ['ZDT2', zdt(2)],
  ['ZDT3', zdt(3)],
  ['ZDT4', zdt(4)],
  ['DTLZ1.3D', dtlz(1)],
  ['DTLZ2.3D', dtlz(2)],
  ['DTLZ7.3D', dtlz(7)],
])("the front of %s lies on jMetal's", (name, { front }) => {
  const reference = readFront(name);
  const tolerance = reference[0].length === 2 ? 0.002 : 0.03;
  expect(invertedGenerationalDistance(front(), reference)).toBeLessThan(tolerance);
});

describe('the median IGD after 250 generations', () => {
  function medianIgd<F extends Point>(
    algorithm: Algorithm<readonly number[], F>,
    { fitness }: ParetoBenchmark<F>,
    file: string,
    runs: number,
  ) {
    const reference = readFront(file);
    const values = Array.from({ length: runs }, (_, i) => {
      const { front } = run(algorithm, { fitness, seed: i + 1, stop: { generations: 250 } });
      return invertedGenerationalDistance(fitnessesOf(front), reference);
    });
    return median(values);
  }

  it.each([1, 2, 3])('is at most 0.006 for NSGA-II on ZDT%i', (number) => {
    const problem = zdt(number);
    const { representation, goal } = problem;
    expect(
      medianIgd(nsga2({ representation, goal }), problem, problem.name, 5),
    ).toBeLessThanOrEqual(0.006);
  });

  it.each([spea2, smsEmoa])('is at most 0.006 for %o on ZDT1', (factory) => {
    const problem = zdt(1);
    const { representation, goal } = problem;
    expect(medianIgd(factory({ representation, goal }), problem, 'ZDT1', 1)).toBeLessThanOrEqual(
      0.006,
    );
  });

  it.each([nsga3, moead] as (typeof nsga3)[])('is at most 0.06 for %o on DTLZ2', (factory) => {
    const problem = dtlz(2);
    const { representation, goal } = problem;
    const directions = referenceDirections({ objectives: 3, divisions: 12 });
    const algorithm = factory({ representation, goal, referenceDirections: directions });
    expect(medianIgd(algorithm, problem, 'DTLZ2.3D', 3)).toBeLessThanOrEqual(0.06);
  });
});
