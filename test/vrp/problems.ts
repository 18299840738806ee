import { createRandom } from 'allele';
import fc from 'fast-check';

/** A problem with two depots in which each feature is present or not by chance. */
export function mixedProblem(seed, stops) {
  const random = createRandom(seed);
  const some = (fields, share = 0.5) => (random.chance(share) ? fields : {});
  const each = (depot, stop) =>
    Array.from({ length: stops + 2 }, (_, i) => (i < 2 ? depot() : stop()));
  const point = () => [random.between(0, 40), random.between(0, 40)];
  const place = () => ({ lat: random.uniform(50, 50.3), lon: random.uniform(4, 4.5) });
  const matrix = () => {
    const row = () => Array.from({ length: stops + 2 }, () => random.between(3, 40));
    return each(row, row);
  };
  const window = (from = random.between(0, 120)) => [from, from + random.between(25, 120)];
  const kind = () => ({
    start: random.int(2),
    ...some({ end: random.pick([0, 1, null]) }),
    ...some({ count: random.between(1, Math.ceil(stops / 2) || 1) }),
    ...some({ capacity: random.between(8, 20) }, 0.8),
    ...some({ totalCapacity: random.between(2, 6) * stops }, 0.2),
    ...some({ fixedCost: random.between(0, 60) }),
    ...some({ distanceCost: random.pick([0.5, 2]) }, 0.3),
    ...some({ shift: [random.between(0, 30), random.between(150, 300)] }, 0.4),
    ...some({ maxDuration: random.between(80, 160) }, 0.3),
  });
  return {
    ...random.pick([
      { points: each(point, point), rounding: random.pick(['none', 'nearest', 'tenths']) },
      { places: each(place, place), speed: 0.8 },
      { distances: matrix(), ...some({ durations: matrix() }) },
    ]),
    depots: [0, 1],
    ...some(
      {
        demands: each(
          () => 0,
          () => random.between(0, 80) / 10,
        ),
      },
      0.8,
    ),
    ...some({
      windows: each(
        () => random.pick([null, [random.between(0, 20), 280]]),
        () => (random.int(4) ? window() : null),
      ),
    }),
    ...some({
      serviceTimes: each(
        () => 0,
        () => random.between(0, 12),
      ),
    }),
    ...some({
      skipCosts: each(
        () => null,
        () => (random.int(2) ? random.between(0, 70) : null),
      ),
    }),
    vehicles: Array.from({ length: random.between(1, 3) }, kind),
  };
}

export const mixedProblems = (min, max) =>
  fc
    .tuple(fc.noShrink(fc.noBias(fc.nat())), fc.noBias(fc.integer({ min, max })))
    .map(([seed, stops]) => mixedProblem(seed, stops));

/** Stops at random in a square, with vehicles that take about eight each. */
export function scattered(stops) {
  const random = createRandom(stops);
  const each = (make) => Array.from({ length: stops + 1 }, (_, i) => make(i));
  return {
    points: each(() => [random.uniform(0, 100), random.uniform(0, 100)]),
    demands: each((i) => i && random.between(1, 9)),
    vehicles: [{ capacity: 40 }],
  };
}
