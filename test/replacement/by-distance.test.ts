import {
  adaptiveThreshold,
  clearing,
  createMemory,
  createRandom,
  deterministicCrowding,
} from 'allele';
import {
  distanceAdmission,
  elitist,
  entropyPreserving,
  euclideanDistance,
  evolve,
  fitnessSharing,
} from 'allele';
import {
  hammingDistance,
  kendallTauDistance,
  maximizing,
  permutation,
  qualityAndDiversity,
} from 'allele';
import { reals, restrictedTournament, sequentialSelection } from 'allele';
import { checkReplacement } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { bestTrade } from '../../src/replacement/by-distance/entropy-preserving';
import { keepsBest, noPlaceWorsens } from '../support/population';

const hamming = hammingDistance();
const distance = (a: number, b: number) => Math.abs(a - b);
const context = () => ({ goal: maximizing, random: createRandom(1), memory: createMemory() });

/** Members are [position on a line, fitness]. */
function survivors(replacement, parents: number[][], offspring: number[][], given = context()) {
  const members = (pairs) => pairs.map(([genome, fitness]) => ({ genome, fitness }));
  return replacement(members(parents), members(offspring), given).map(({ genome }) => genome);
}

describe('distanceAdmission', () => {
  const members = [
    [0, 3],
    [5, 2],
    [9, 1],
  ];

  it('admits a child only at a distance, unless it is a new best', () => {
    checkReplacement(distanceAdmission({ distance: hamming, threshold: 2 }), {
      invariant: keepsBest,
    });
    const admit = (child) =>
      survivors(distanceAdmission({ distance, threshold: 2 }), members, [child]);
    expect(admit([7, 0])).toEqual([0, 5, 7]);
    expect(admit([6, 2.5])).toEqual([0, 5, 9]);
    expect(admit([6, 4])).toEqual([0, 6, 9]);
    expect(admit([20, NaN])).toEqual([0, 5, 9]);
  });

  it('leaves each admitted child far from every member', () => {
    checkReplacement(distanceAdmission({ distance: hamming, threshold: 2 }), {
      invariant(chosen, { population, offspring, goal }) {
        const beatsParents = (child) =>
          population.every((parent) => goal.compare(child.fitness, parent.fitness) < 0);
        const plain = chosen.filter((member) => !beatsParents(member));
        return plain.every(
          (a) =>
            !offspring.includes(a) ||
            plain.every((b) => a === b || hamming(a.genome, b.genome) >= 2),
        );
      },
    });
  });

  it('lowers an adaptive threshold to its floor, and resets it on a new best', () => {
    const replacement = distanceAdmission({ distance, threshold: adaptiveThreshold({ max: 13 }) });
    const given = context();
    const six = [0, 1, 2, 3, 4, 5].map((x) => [x, 1]);
    const offer = (child) => {
      survivors(replacement, six, [child], given);
      return (given.memory.save().distanceAdmission as { threshold: number }).threshold;
    };
    const thresholds = Array.from({ length: 20 }, () => offer([0, 0]));
    expect(thresholds).toEqual([
      13, 13, 13, 13, 13, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 1, 1,
    ]);
    expect(offer([0, 2])).toBe(13);
  });
});

it('deterministicCrowding matches like with like', () => {
  checkReplacement(deterministicCrowding({ distance: hamming }), { invariant: noPlaceWorsens });
  const crowding = deterministicCrowding({ distance });
  expect(
    survivors(
      crowding,
      [
        [0, 1],
        [9, 5],
      ],
      [
        [8, 4],
        [1, 2],
      ],
    ),
  ).toEqual([1, 9]);
  expect(
    survivors(
      crowding,
      [
        [0, 1],
        [9, 5],
      ],
      [[8, 6]],
    ),
  ).toEqual([0, 8]);
});

it('restrictedTournament challenges the nearest', () => {
  checkReplacement(restrictedTournament({ distance: hamming, window: 3 }), {
    invariant: (chosen, given) => noPlaceWorsens(chosen, given) && keepsBest(chosen, given),
  });
  expect(
    survivors(
      restrictedTournament({ distance }),
      [
        [0, 1],
        [5, 3],
        [9, 1],
      ],
      [
        [6, 4],
        [7, 2],
      ],
    ),
  ).toEqual([0, 6, 9]);
});

it('clearing puts the winners of niches first', () => {
  checkReplacement(clearing({ distance: hamming, radius: 2 }), { invariant: keepsBest });
  const members = [
    [0, 3],
    [1, 2],
    [5, 1],
  ];
  expect(survivors(clearing({ distance, radius: 2 }), members, [[50, NaN]])).toEqual([0, 5, 1]);
  expect(survivors(clearing({ distance, radius: 2, count: 2 }), members, [])).toEqual([0, 1, 5]);
});

it('fitnessSharing fills peaks in proportion to their heights', () => {
  checkReplacement(fitnessSharing({ distance: hamming, radius: 2 }), { invariant: keepsBest });
  const chosen = survivors(
    fitnessSharing({ distance, radius: 1 }),
    Array(6).fill([0, 8]),
    Array(6).fill([9, 4]),
  );
  expect(chosen.sort()).toEqual([0, 0, 0, 0, 9, 9]);
});

describe('qualityAndDiversity', () => {
  it('drops failures, then clones, then the crowded', () => {
    checkReplacement(qualityAndDiversity({ distance: hamming }), { invariant: keepsBest });
    const replacement = qualityAndDiversity({ distance, eliteSize: 1, neighbours: 1 });
    expect(
      survivors(
        replacement,
        [
          [0, 4],
          [1, 3],
          [2, 2],
        ],
        [[9, 1]],
      ),
    ).toEqual([0, 1, 9]);
    expect(
      survivors(
        replacement,
        [
          [0, 4],
          [1, 2],
          [2, 1],
        ],
        [
          [0, 3],
          [99, NaN],
        ],
      ),
    ).toEqual([0, 1, 2]);
  });

  it('equals dropping one member at a time', () => {
    const random = createRandom(2);
    const replacement = qualityAndDiversity({ distance, neighbours: 3 });
    const all = Array.from({ length: 30 }, () => ({
      genome: random.float(),
      fitness: random.float(),
    }));
    let left = all;
    while (left.length > 10) left = replacement(left.slice(1), left.slice(0, 1), context());
    expect(replacement(all.slice(0, 10), all.slice(10), context())).toEqual(left);
  });
});

describe('entropyPreserving', () => {
  it('worsens no place', () => {
    const features = (genome: readonly number[]) => genome.map((bit, i) => 2 * i + bit);
    checkReplacement(entropyPreserving({ distance: hamming }), { invariant: noPlaceWorsens });
    checkReplacement(entropyPreserving({ distance: hamming, features }), {
      invariant: noPlaceWorsens,
    });
  });

  it('prefers a gain that costs no diversity', () => {
    const trades = [
      { gain: 10, change: -2 },
      { gain: 6, change: -0.5 },
      { gain: 1, change: 0 },
    ];
    expect([bestTrade(trades), bestTrade(trades.slice(0, 2))]).toEqual([trades[2], trades[1]]);
    const parents = [
      [0, 1],
      [10, 9],
    ];
    expect(
      survivors(entropyPreserving({ distance }), parents, [
        [4, 8],
        [-1, 2],
      ]),
    ).toEqual([-1, 10]);
    const features = (x: number) => [Math.sign(x)];
    expect(
      survivors(entropyPreserving({ distance, features }), parents, [
        [4, 8],
        [-1, 2],
      ]),
    ).toEqual([-1, 10]);
  });
});

const schemes = (distance, radius: number) => ({
  distanceAdmission: distanceAdmission({ distance, threshold: radius / 10 }),
  deterministicCrowding: deterministicCrowding({ distance }),
  restrictedTournament: restrictedTournament({ distance }),
  fitnessSharing: fitnessSharing({ distance, radius }),
  clearing: clearing({ distance, radius }),
  qualityAndDiversity: qualityAndDiversity({ distance }),
  entropyPreserving: entropyPreserving({ distance }),
});

describe('on five unequal peaks', () => {
  const peaksHeld = (replacement, seed: number, selection?) => {
    const { population } = evolve({
      representation: reals({ length: 1, min: 0, max: 1 }),
      maximize: ([x]) => (1 - x / 2) * Math.sin(5 * Math.PI * x) ** 6,
      populationSize: 30,
      selection,
      replacement,
      stop: { generations: 60 },
      seed,
    });
    const isHeld = (peak) => population.some(({ genome: [x] }) => Math.abs(x - peak) < 0.02);
    return [0.1, 0.3, 0.5, 0.7, 0.9].filter(isHeld).length;
  };

  it('elitist keeps one', () => {
    expect([1, 2, 3].map((seed) => peaksHeld(elitist(), seed))).toEqual([1, 1, 1]);
  });

  it.each(Object.entries(schemes(euclideanDistance(), 0.1)))(
    '%s keeps several',
    (name, replacement) => {
      const selection = /Crowding|entropy/.test(name) ? sequentialSelection() : undefined;
      for (const seed of [1, 2, 3])
        expect(peaksHeld(replacement, seed, selection)).toBeGreaterThanOrEqual(3);
    },
  );
});

it.each(Object.entries(schemes(kendallTauDistance(), 3)))(
  '%s takes a distance on orders of strings',
  (_, replacement) => {
    const { best } = evolve({
      representation: permutation([...'dbeac']),
      minimize: (order) => kendallTauDistance()(order, [...'abcde']),
      populationSize: 15,
      replacement,
      stop: { target: 0, generations: 200 },
      seed: 1,
    });
    expect(best.genome.join('')).toBe('abcde');
  },
);

it.each(Object.entries(schemes(() => NaN, 1)))(
  '%s refuses a distance that is no number',
  (name, replacement) => {
    expect(() =>
      survivors(
        replacement,
        [
          [0, 1],
          [1, 1],
        ],
        [[2, 2]],
      ),
    ).toThrow(`${name}: the result of distance`);
  },
);

it.each([
  [() => clearing({ distance, radius: 0 }), 'clearing: radius'],
  [() => fitnessSharing({ distance, radius: 1, exponent: -1 }), 'fitnessSharing: exponent'],
  [() => restrictedTournament({ distance, window: 0.5 }), 'restrictedTournament: window'],
  [() => deterministicCrowding({} as never), 'deterministicCrowding: distance'],
  [() => qualityAndDiversity({ distance, eliteSize: 0 }), 'qualityAndDiversity: eliteSize'],
  [() => distanceAdmission({ distance, threshold: -1 }), 'distanceAdmission: threshold'],
  [() => adaptiveThreshold({ max: 2, min: 3 }), 'adaptiveThreshold: min'],
])('refuses bad options %#', (make, message) => expect(make).toThrow(message));
