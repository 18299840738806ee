import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createRandom, parseCheckpoint, permutation, stringifyCheckpoint } from 'allele';
import { checkMutation } from 'allele/testing';
import { greedyScore, singleESets, solveTsp, solveTspAsync } from 'allele/tsp';
import { tourLength, tspDistance, tspInstance, twoOptMutation } from 'allele/tsp';
import { inOrder, instances, optimalLength, randomPoints } from '../support/tours';

const outcome = ({ tour, length, generations, evaluations }) => ({
  tour,
  length,
  generations,
  evaluations,
});

describe('solveTsp', () => {
  it.each([undefined, 1])(
    'finds the optimum from 1 city up, with population %s',
    (populationSize) =>
      fc.assert(
        fc.property(instances(1, 11), fc.nat(), (instance, seed) => {
          const { tour, length } = solveTsp(instance, { seed, populationSize });
          const optimum = optimalLength(tour.length, tspDistance(instance));
          expect(tour[0]).toBe(0);
          expect(length).toBe(tourLength(instance, tour));
          expect(length).toBeCloseTo(optimum, 9);
        }),
        { numRuns: 40 },
      ),
  );

  it.each([
    ['one place', inOrder(60).map(() => [3, 3]), 0],
    ['a line', inOrder(80).map((i) => [((i * 37) % 80) / 10, 0]), 15.8],
    ['far clusters of duplicates', inOrder(120).map((i) => [1e6 * (i % 2), 1e6 * (i & 2)]), 6e6],
    ['a grid', inOrder(64).map((i) => [0.1 * (i % 8), 0.1 * (i >> 3)]), 6.4],
    ['a cube', inOrder(8).map((i) => [i & 1, (i >> 1) & 1, i >> 2]), 8],
  ])('ends on %s', (_, points, optimum) => {
    const { length, stopReason } = solveTsp(points, { seed: 1, populationSize: 20 });
    expect(length).toBeCloseTo(optimum, 9);
    expect(stopReason).toBe('finished');
  });

  it.each([1e-4, 0])('visits each tight cluster once with a lone tour (spread %d)', (spread) => {
    const points = randomPoints(6000).map(([x, y], i) => [
      (i % 3) + spread * x,
      (i % 2) + spread * y,
    ]);
    expect(solveTsp(points, { seed: 1, populationSize: 1, generations: 1 }).length).toBeLessThan(
      7.3,
    );
  });

  it('avoids forbidden edges of a huge length, and loses no digits to them', () => {
    const matrix = inOrder(12).map((i) =>
      inOrder(12).map((j) => ((i + j) % 2 ? 1 + ((i * j) % 7) / 10 : 1e30)),
    );
    const optimum = optimalLength(12, (i, j) => matrix[i][j]);
    expect(solveTsp(matrix, { seed: 1, start: 'random' }).length).toBeCloseTo(optimum, 9);
  });

  const points = randomPoints(150);
  const options = { seed: 3, populationSize: 12 };

  it('never lengthens the best or the mean, and reports each generation', () => {
    const seen: { generation: number; length: number; mean: number }[] = [];
    const result = solveTsp(points, {
      ...options,
      onGeneration({ generation, tour, length, statistics }) {
        expect(length).toBe(tourLength(points, tour));
        seen.push({ generation, length, mean: statistics.mean });
      },
    });
    expect(seen.map(({ generation }) => generation)).toEqual(inOrder(result.generations + 1));
    for (let i = 1; i < seen.length; i++) {
      expect(seen[i].length).toBeLessThanOrEqual(seen[i - 1].length);
      expect(seen[i].mean).toBeLessThanOrEqual(seen[i - 1].mean + 1e-9);
    }
    expect(seen.at(-1)!.mean).toBeLessThan(seen[0].mean);
  });

  it.each([12, 1])('resumes to the unbroken result, with population %s', (populationSize) => {
    const settings = { seed: 3, populationSize, generations: 12 };
    const text = stringifyCheckpoint(solveTsp(points, { ...settings, generations: 4 }).checkpoint);
    const resumed = solveTsp(points, { generations: 12, resume: parseCheckpoint(text) });
    expect(outcome(resumed)).toEqual(outcome(solveTsp(points, settings)));
    expect(resumed.populationSize).toBe(populationSize);
  });

  it('refuses the checkpoint of another instance', () => {
    const resume = solveTsp(points, { ...options, generations: 1 }).checkpoint;
    expect(() => solveTsp(points.slice(1), { resume })).toThrow(
      /cities must be 150, as in the checkpoint/,
    );
    expect(() => solveTsp(points.toReversed(), { resume })).toThrow(/checkpoint's own instance/);
  });

  it('stops at a target, and gives a tour with no time at all', () => {
    const { length } = solveTsp(points, options);
    expect(solveTsp(points, { ...options, target: 1.01 * length }).stopReason).toBe('target');
    const hurried = solveTsp(points, { seconds: 0 });
    expect(hurried.stopReason).toBe('seconds');
    expect(hurried.length).toBe(tourLength(points, hurried.tour));
  });

  it('suits the population to the size', () => {
    const chosen = (cities: number) =>
      solveTsp(randomPoints(cities), { target: 1e9 }).populationSize;
    expect([chosen(500), chosen(10_001)]).toEqual([100, 300]);
  });

  it('gives the same asynchronously, and the best so far on a signal', async () => {
    expect(outcome(await solveTspAsync(points, options))).toEqual(
      outcome(solveTsp(points, options)),
    );
    const controller = new AbortController();
    const { signal } = controller;
    const onGeneration = ({ generation }) => generation === 2 && controller.abort();
    const aborted = await solveTspAsync(points, { ...options, signal, onGeneration });
    expect(aborted.stopReason).toBe('aborted');
    expect(aborted.tour).toEqual(solveTsp(points, { ...options, generations: 2 }).tour);
  });

  const stage = { eSets: singleESets(), score: greedyScore(), stagnation: 3 };
  it.each([
    [{ populationSize: 0 }, /solveTsp: populationSize.*got 0/],
    [{ seconds: -1 }, /solveTsp: seconds.*got -1/],
    [{ population: 5 }, /solveTsp: each option.*got "population"/],
    [{ start: 'greedy' }, /solveTsp: start.*got "greedy"/],
    [{ stages: [] }, /solveTsp: stages.*got \[\]/],
    [{ stages: [{ ...stage, stagnation: 0.5 }] }, /stages\[0\].stagnation.*got 0.5/],
    [{ stages: [{ ...stage, eSets: () => [[99]] }] }, /solveTsp: an E-set.*got \[99\]/],
    [{ stages: [{ ...stage, score: greedyScore }] }, /solveTsp: a score must be a number/],
  ])('refuses %j', (bad, message) => {
    expect(() => solveTsp(points, { ...options, ...(bad as object) })).toThrow(message);
  });
});

describe('twoOptMutation', () => {
  const points = randomPoints(40);

  it.each([false, true])('obeys the laws and never lengthens a tour (orOpt: %s)', (orOpt) =>
    checkMutation(twoOptMutation(points, { orOpt }), {
      representation: permutation(40),
      invariant: (child, [parent]) => tourLength(points, child) <= tourLength(points, parent),
    }),
  );

  it('leaves no improving exchange where the lists hold every city', () =>
    fc.assert(
      fc.property(instances(1, 11), fc.nat(), (input, seed) => {
        const instance = tspInstance(input);
        const tour = twoOptMutation(instance)(
          createRandom(seed).shuffle(inOrder(instance.dimension)),
        );
        const length = tourLength(instance, tour);
        for (let i = 0; i < tour.length; i++) {
          for (let j = i + 2; j <= tour.length; j++) {
            const other = [...tour.slice(0, i), ...tour.slice(i, j).reverse(), ...tour.slice(j)];
            expect(tourLength(instance, other)).toBeGreaterThan(length - 1e-9);
          }
        }
      }),
      { numRuns: 40 },
    ));

  it('ends shorter with Or-opt', () => {
    const many = randomPoints(1000);
    const length = (orOpt: boolean) =>
      tourLength(many, twoOptMutation(many, { orOpt })(inOrder(1000)));
    expect(length(true)).toBeLessThan(0.99 * length(false));
  });
});
