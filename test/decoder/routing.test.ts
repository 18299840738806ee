import { createRandom, decodeSplit, decodeSweep } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

/** Stops 1 to `count`, with one-way distances that break the triangle inequality. */
const problems = fc.tuple(fc.nat(7), fc.nat()).map(([count, seed]) => {
  const random = createRandom(seed);
  const row = () => Array.from({ length: count + 1 }, () => random.int(20));
  const [lengths, demands] = [row().map(row), row()];
  const rules = {
    depot: 0,
    distance: (a: number, b: number) => lengths[a][b],
    demand: (stop: number) => demands[stop],
    capacity: random.between(19, 50),
    maxLength: random.between(41, 80),
    stopLength: random.int(4),
    routeCost: random.int(10),
  };
  return { stops: random.shuffle(Array.from({ length: count }, (_, i) => i + 1)), rules };
});

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Infinity if a route breaks a limit. */
function costOf(routes: number[][], rules) {
  const costs = routes.map((route) => {
    const length = sum([0, ...route].map((stop, i) => rules.distance(stop, route[i] ?? 0)));
    const fits =
      sum(route.map(rules.demand)) <= rules.capacity &&
      length + rules.stopLength * route.length <= rules.maxLength;
    return fits ? length + rules.routeCost : Infinity;
  });
  return sum(costs);
}

const cuttings = (stops: number[]): number[][][] =>
  stops.length
    ? stops.flatMap((_, i) =>
        cuttings(stops.slice(i + 1)).map((rest) => [stops.slice(0, i + 1), ...rest]),
      )
    : [[]];

it('Split keeps the order and the limits, and equals brute force', () => {
  fc.assert(
    fc.property(problems, ({ stops, rules }) => {
      const { routes, cost } = decodeSplit(Object.freeze(stops), rules);
      expect(routes.flat()).toEqual(stops);
      expect(costOf(routes, rules)).toBe(cost);
      expect(cost).toBe(Math.min(...cuttings(stops).map((cutting) => costOf(cutting, rules))));
    }),
  );
  const line = { depot: 0, distance: (a: number, b: number) => Math.abs(a - b), capacity: 2 };
  expect(decodeSplit([1, 8, 9], line)).toEqual({ routes: [[1], [8, 9]], cost: 20 });
});

it('the sweep serves each stop once within the limits, and is the best of 2n', () => {
  fc.assert(
    fc.property(problems, ({ stops, rules }) => {
      const { routes, cost } = decodeSweep(Object.freeze(stops), {
        ...rules,
        angle: (stop) => stop,
      });
      const ring = stops.toSorted();
      const orders = ring
        .map((_, i) => [...ring.slice(i), ...ring.slice(0, i)])
        .flatMap((order) => [order, order.toReversed()]);
      const fill = (filled: number[][], stop: number) => {
        const longer = [...(filled.at(-1) ?? []), stop];
        return costOf([longer], rules) < Infinity
          ? [...filled.slice(0, -1), longer]
          : [...filled, [stop]];
      };
      expect(routes.flat().sort()).toEqual(ring);
      expect(costOf(routes, rules)).toBe(cost);
      expect(cost).toBe(
        ring.length && Math.min(...orders.map((order) => costOf(order.reduce(fill, []), rules))),
      );
    }),
  );
});

it.each([
  [
    { capacity: 5, demand: (stop) => stop },
    'the demand of 9 must be a finite number from 0 to 5, got 9',
  ],
  [{ maxLength: 10 }, 'maxLength must be enough for a route to 9, got 10'],
  [{ distance: () => NaN }, 'the result of distance'],
  [{ routeCost: -1 }, 'routeCost'],
  [{ depot: undefined }, 'depot'],
])('both refuse %o', (change, message) => {
  const rules = { depot: 0, distance: (a: number, b: number) => Math.abs(a - b), ...change };
  expect(() => decodeSplit([1, 9], rules as never)).toThrow(`decodeSplit: ${message}`);
  expect(() => decodeSweep([1, 9], { ...rules, angle: () => 0 } as never)).toThrow(
    `decodeSweep: ${message}`,
  );
});
