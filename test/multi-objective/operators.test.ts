import {
  createRandom,
  crowdedTournament,
  hypervolumeContributions,
  minimizing,
  nsga2Survival,
  nsga3Survival,
  objectiveTournament,
  smsEmoaSurvival,
  spea2Survival,
  type GenericReplacement,
  type RandomContext,
} from 'allele';
import { checkReplacement, checkSelection, type PopulationLawOptions } from 'allele/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';
import { fitnessesOf, withFitnesses } from '../support/population';
import { fivePoints, minimizeAll, type Point } from './naive';

const value = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: 0, max: 5 }) },
  fc.constantFrom(NaN, Infinity, -Infinity),
);
const cases = (length: number) => ({
  goal: minimizeAll(length),
  fitness: fc.array<number>(value, { minLength: length, maxLength: length }) as fc.Arbitrary<Point>,
});
const survivalLaws = (length: number): PopulationLawOptions<readonly number[], Point> => ({
  ...cases(length),
  runs: 20,
  invariant: (chosen, { population, offspring, goal }) =>
    new Set(chosen).size === chosen.length &&
    [...population, ...offspring]
      .filter((member) => !chosen.includes(member))
      .every((dropped) => chosen.every((kept) => goal.compare(dropped.fitness, kept.fitness) >= 0)),
});

function survivors(rule: GenericReplacement<RandomContext>, points: Point[], places: number) {
  const all = withFitnesses(points);
  const context = { goal: minimizeAll(points[0].length), random: createRandom(1) };
  return fitnessesOf(rule(all.slice(0, places), all.slice(places), context)).sort(
    (a, b) => a[0] - b[0],
  );
}

describe('survival rules', () => {
  it.each([2, 3])('never drop a member that dominates a survivor (%i objectives)', (length) => {
    checkReplacement(nsga2Survival(), survivalLaws(length));
    checkReplacement(nsga3Survival(), survivalLaws(length));
    checkReplacement(spea2Survival(), survivalLaws(length));
    checkReplacement(smsEmoaSurvival(), survivalLaws(length));
  });

  it('thin a front as documented', () => {
    expect(survivors(nsga2Survival(), fivePoints, 2)).toEqual([
      [1, 5],
      [4, 1],
    ]);
    expect(
      survivors(
        spea2Survival(),
        [
          [0, 9],
          [1, 8],
          [5, 4],
          [9, 0],
        ],
        3,
      ),
    ).toEqual([
      [0, 9],
      [5, 4],
      [9, 0],
    ]);
    expect(
      survivors(
        smsEmoaSurvival(),
        [
          [0, 9],
          [1, 8],
          [2, 2],
          [9, 0],
        ],
        3,
      ),
    ).toEqual([
      [0, 9],
      [2, 2],
      [9, 0],
    ]);
    const line = [0, 1, 2, 5, 9, 10].map((x) => [x, 1000 * (10 - x)]);
    expect(survivors(nsga3Survival(), line, 3).map(([x]) => x)).toEqual([0, 5, 10]);
  });

  it.each([2, 3])('drop the least contributor one at a time (%i objectives)', (length) => {
    const random = createRandom(length);
    const points = Array.from({ length: 20 }, () => {
      const point = Array.from({ length }, () => random.float());
      return point.map((x) => x / Math.hypot(...point));
    }).sort((a, b) => a[0] - b[0]);
    const columns = points[0].map((_, k) => points.map((point) => point[k]));
    const reference = columns.map((values) => 2 * Math.max(...values) - Math.min(...values));
    const left = points.slice();
    while (left.length > 6) {
      const shares = hypervolumeContributions(left, reference);
      left.splice(shares.indexOf(Math.min(...shares)), 1);
    }
    expect(survivors(smsEmoaSurvival(), points, 6)).toEqual(left);
  });

  it('refuse a goal of one objective', () => {
    expect(() => nsga2Survival()(withFitnesses([1]), [], { goal: minimizing })).toThrow(
      `nsga2Survival: goal must be one such as pareto(['minimize', 'maximize']), got "minimizing"`,
    );
  });
});

describe('tournaments', () => {
  const population = withFitnesses(fivePoints.slice(0, 4));
  const context = { random: createRandom(1), goal: minimizeAll(2) };

  it('obey the laws', () => {
    checkSelection(crowdedTournament(), { ...cases(2), runs: 20 });
    checkSelection(objectiveTournament(), { ...cases(3), runs: 20 });
  });

  it('favour the better front, then the more room', () => {
    expectFrequencies(() => crowdedTournament()(population, 1, context)[0].genome, {
      0: 6 / 16,
      2: 6 / 16,
      1: 3 / 16,
      3: 1 / 16,
    });
  });

  it('take the objectives in turn', () => {
    const parents = objectiveTournament({ size: 60 })(population, 4, context);
    expect(parents.map(({ genome }) => genome)).toEqual([0, 2, 0, 2]);
  });
});
