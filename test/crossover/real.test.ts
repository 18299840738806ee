import {
  bits,
  blendCrossover,
  createRandom,
  differentialCrossover,
  evolve,
  intermediateCrossover,
  isoLineCrossover,
  lineCrossover,
  parentCentricCrossover,
  reals,
  simplexCrossover,
  simulatedBinaryCrossover,
  unimodalNormalCrossover,
} from 'allele';
import { checkCrossover } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';
import { constantRandom, expectMoments, numericSpaces } from '../support/numeric';

const random = createRandom(1);
const withMates = (...mates: number[][]) => ({ random, mate: () => mates.shift()! });
const factories = {
  blendCrossover,
  differentialCrossover,
  intermediateCrossover,
  lineCrossover,
  parentCentricCrossover,
  simplexCrossover,
  simulatedBinaryCrossover,
  unimodalNormalCrossover,
};

it.each([bits, ...numericSpaces])('real crossovers obey the laws in space %#', (representation) => {
  const laws = { representation, runs: 10, maxSize: 8 };
  checkCrossover(simulatedBinaryCrossover(), laws);
  checkCrossover(blendCrossover({ boundary: 'reflect' }), laws);
  checkCrossover(intermediateCrossover({ boundary: 'resample' }), laws);
  checkCrossover(lineCrossover(), laws);
  checkCrossover(isoLineCrossover(), laws);
  checkCrossover(parentCentricCrossover(), laws);
  checkCrossover(simplexCrossover({ parentCount: 4, boundary: 'reflect' }), laws);
  checkCrossover(unimodalNormalCrossover({ boundary: 'resample' }), laws);
  checkCrossover(differentialCrossover(), laws);
});

describe.each(Object.entries(factories))('%s', (name, make) => {
  const context = { random, mate: () => [random.uniform(-9, 9), 7] };

  it.each([{ min: 0 }, { min: 0.01, scale: 'log' } as const])(
    'brings parents into range with %o',
    (options) => {
      const cross = make({ ...options, max: 1 });
      const genes = Array.from({ length: 50 }, () => cross([-0.5, 3], [-0.1, 0.5], context)).flat(
        2,
      );
      expect(genes.filter((gene) => !(gene >= options.min && gene <= 1))).toEqual([]);
    },
  );

  it('works without bounds, and keeps exactly what all parents share', () => {
    expect(make()([0, 1], [2, 5], context).flat().every(Number.isFinite)).toBe(true);
    const same = [0.1, 0.7];
    const cross = make({ min: 0.1, max: 3, scale: 'log' });
    expect(cross(same, same, { random, mate: () => same })[0]).toEqual(same);
  });

  it('refuses bad options and genes by name', () => {
    expect(() => make({ min: 2, max: 1 })).toThrow(`${name}: min must be at most max (1), got 2`);
    expect(() => make()([0, NaN], [0, 1], context)).toThrow(`${name}: gene 1`);
    expect(() => make()([0, 1], [0], context)).toThrow(`${name}: the length`);
    expect(() => make({ min: [0] })([0, 1], [0, 1], context)).toThrow(
      `${name}: min must be a number, or 2`,
    );
  });
});

// The two parent-centred crossovers stay so close by default that they rely on a mutation.
it.each([
  blendCrossover(),
  differentialCrossover(),
  intermediateCrossover(),
  lineCrossover(),
  parentCentricCrossover({ sigmaAlong: 0.7, sigmaAcross: 0.7 }),
  simplexCrossover(),
  simulatedBinaryCrossover({ eta: 1 }),
  unimodalNormalCrossover(),
])('real crossover %# finds the bottom of a bowl with no mutation', (crossover) => {
  const { best } = evolve({
    representation: reals({ length: 2, min: -100, max: [100, 1000] }),
    minimize: ([x, y]) => Math.hypot(x - 3, y - 4),
    crossover,
    mutationRate: 0,
    stop: { target: 1, generations: 60 },
    seed: 1,
  });
  expect(best.fitness).toBeLessThanOrEqual(1);
});

it('simulatedBinaryCrossover keeps the mean, and spreads by the published density', () => {
  const cross = simulatedBinaryCrossover({ eta: 2, rate: 1 });
  const [[c], [d]] = cross([2], [4], { random });
  expect(c + d).toBeCloseTo(6, 12);
  const spread = () => Math.abs(cross([2], [4], { random })[0][0] - 3);
  expectFrequencies(() => Math.min(4, Math.floor(2 * spread())), {
    0: 1 / 16,
    1: 7 / 16,
    2: 1 / 2 - 4 / 27,
    3: 4 / 27 - 1 / 16,
    4: 1 / 16,
  });
});

it('simulatedBinaryCrossover does not pile children on a bound', () => {
  const cross = simulatedBinaryCrossover({ eta: 0, rate: 1, min: 0, max: 1 });
  const genes = Array.from({ length: 200 }, () => cross([0.1], [0.9], { random })).flat(2);
  expect(genes.filter((gene) => gene === 0 || gene === 1)).toEqual([]);
});

it('weighted crossovers share weights as documented', () => {
  const quarter = { random: constantRandom(0.25) };
  expect(lineCrossover({ alpha: 0 })([0, 0], [4, 8], quarter)).toEqual([
    [1, 2],
    [3, 6],
  ]);
  const [online] = lineCrossover()([0, 0], [4, 8], { random });
  expect(online[1]).toBeCloseTo(2 * online[0], 12);
  const [c, d] = intermediateCrossover()([0, 0], [4, 8], { random });
  expect(c[1]).not.toBeCloseTo(2 * c[0], 6);
  expect(c[1] + d[1]).toBeCloseTo(8, 12);
  const blend = blendCrossover();
  const halves = () => blend([2], [4], { random }).map(([gene]) => Math.floor((gene - 1) / 2));
  expectFrequencies(halves, { '0,0': 0.25, '0,1': 0.25, '1,0': 0.25, '1,1': 0.25 });
});

it('isoLineCrossover steps along the line between the parents, with noise across it', () => {
  const crossover = isoLineCrossover({ sigma: 0.1, lineSigma: 0.3 });
  const children = Array.from({ length: 4000 }, () => crossover([0, 0], [10, 0], { random })[0]);
  const deviation = (k) =>
    Math.sqrt(children.reduce((sum, child) => sum + child[k] ** 2, 0) / 4000);
  expect(deviation(0) / 3).toBeCloseTo(1, 1);
  expect(deviation(1) / 0.1).toBeCloseTo(1, 1);
  expect(() => isoLineCrossover()([0], [1], { random })).toThrow('isoLineCrossover: needs bounds');
});

it('a log scale crosses logarithms', () => {
  const cross = lineCrossover({ min: 1, max: 1e4, scale: 'log' });
  expect(cross([1], [1e4], { random: constantRandom(0.5) })[0][0]).toBeCloseTo(100, 9);
});

it('parentCentricCrossover has the documented spread', () => {
  const cross = parentCentricCrossover();
  const child = () => cross([0, 3], [-1, 0], withMates([1, 0]))[0];
  expectMoments(() => child()[0], 0, 0.1);
  expectMoments(() => child()[1], 3, 0.2);
});

it('unimodalNormalCrossover has the documented spread', () => {
  const cross = unimodalNormalCrossover();
  const children = () => cross([0, 0], [4, 0], withMates([1, 3]));
  expectMoments(() => children()[0][0], 2, 2);
  expectMoments(() => children()[0][1], 0, 0.74);
  const [c, d] = children();
  expect(Math.hypot(c[0] + d[0] - 4, c[1] + d[1])).toBeCloseTo(0, 12);
});

it("simplexCrossover stays in the enlarged simplex, and keeps the parents' mean and variance", () => {
  const cross = simplexCrossover();
  const child = () => cross([0, 0], [3, 0], withMates([0, 3]))[0];
  expect(
    Array.from({ length: 200 }, child).filter(([x, y]) => x < -1 || y < -1 || x + y > 4),
  ).toEqual([]);
  expectMoments(() => child()[0], 1, Math.SQRT2);
  expectMoments(() => child()[1], 1, Math.SQRT2);
});

it('differentialCrossover gives the worked example, and always takes one gene', () => {
  const child = (rate: number) =>
    differentialCrossover({ rate })([0, 0], [4, 4], withMates([3, 1], [1, 3]));
  expect(child(1)).toEqual([[5, 3]]);
  expectFrequencies(() => child(0), { '5,0': 0.5, '0,3': 0.5 }, 300);
});
