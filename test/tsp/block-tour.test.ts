import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRandom } from 'allele';
import { ArrayTour } from '../../src/tsp/search/array-tour';
import { BlockTour } from '../../src/tsp/search/block-tour';
import { edgesOf, inOrder } from '../support/tours';

it('makes the exchanges that a plain array makes, through splits and rebuilds', () =>
  fc.assert(
    fc.property(fc.integer({ min: 4, max: 150 }), fc.nat(), (size, seed) => {
      const random = createRandom(seed);
      const plain = new ArrayTour(Int32Array.from(random.shuffle(inOrder(size))));
      const tour = new BlockTour(size);
      tour.load(plain.order);
      for (let i = 0; i < 60; i++) {
        const [a, c] = random.sample(size, 2);
        const b = plain.beside(a, random.pick([1, -1]));
        for (const each of [plain, tour]) each.exchange(a, b, c);
      }
      const order = [...tour.order()];
      expect(edgesOf(order)).toEqual(edgesOf([...plain.order]));
      const seen = order.map((city) => [
        tour.beside(city, -1),
        tour.beside(city, 1),
        tour.position(city),
      ]);
      const first = tour.position(order[0]);
      expect(seen).toEqual(
        order.map((_, i) => [order.at(i - 1), order[(i + 1) % size], (first + i) % size]),
      );
    }),
  ));
