import { createRandom, restoreRandom } from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawGap, drawPair, drawSegment } from '../../src/random/positions';
import { expectFrequencies, uniformOver } from '../support/frequency';

const draws = (random, count = 8) => Array.from({ length: count }, () => random.float());

describe('seeding', () => {
  it('makes the first draws of consecutive seeds uniform and unrelated', () => {
    let seed = 0;
    expectFrequencies(
      () => Math.floor(4 * createRandom(seed++).float()),
      uniformOver([0, 1, 2, 3]),
    );
    expectFrequencies(
      () => (createRandom(seed++).int(4) - createRandom(seed++).int(4)) & 3,
      uniformOver([0, 1, 2, 3]),
    );
  });

  it('tells similar seeds apart', () => {
    const seeds = [0, 1, -1, 1.5, 2 ** 32 + 1, 2 ** 53, '', 'a', 'a\0', 'ab', 'ba', '😀', '😁'];
    expect(new Set(seeds.map((seed) => createRandom(seed).float())).size).toBe(seeds.length);
  });

  it('reads a number and its text alike', () => {
    expect(draws(createRandom('42'))).toEqual(draws(createRandom(42)));
  });

  it('draws a seed when given none', () => {
    expect(draws(createRandom())).not.toEqual(draws(createRandom()));
  });

  it.each([NaN, Infinity, null, {}])('refuses the seed %o', (seed) => {
    expect(() => createRandom(seed)).toThrow(
      'createRandom: seed must be a finite number or a string',
    );
  });
});

describe('save, restore and split', () => {
  it('continues a stream through JSON', () => {
    fc.assert(
      fc.property(fc.string(), (seed) => {
        const random = createRandom(seed);
        random.normal();
        const copy = restoreRandom(JSON.parse(JSON.stringify(random.save())));
        expect([copy.normal(), ...draws(copy)]).toEqual([random.normal(), ...draws(random)]);
      }),
    );
  });

  it.each([[[0, 0, 0, 0]], [[1, 2, 3]], [[1, 2, 3, 0.5]], ['1234']])(
    'refuses the state %o',
    (state) => {
      expect(() => restoreRandom(state)).toThrow('restoreRandom: state must be');
    },
  );

  it('splits into streams that share no draw', () => {
    const root = createRandom(1);
    const [a, b] = [root.split(), root.split()];
    const all = [a.split(), a, b, root].flatMap((random) => draws(random, 100));
    expect(new Set(all).size).toBe(400);
  });
});

describe('distributions', () => {
  const random = createRandom(7);

  it('draws whole numbers uniformly, for small and huge bounds', () => {
    expectFrequencies(() => random.int(3), uniformOver([0, 1, 2]));
    expectFrequencies(() => Math.floor(random.int(3 * 2 ** 51) / 2 ** 51), uniformOver([0, 1, 2]));
    expectFrequencies(() => random.between(-1, 1), uniformOver([-1, 0, 1]));
    expectFrequencies(() => random.pick('xy'), uniformOver(['x', 'y']));
  });

  it('draws chances and normal deviates', () => {
    expectFrequencies(() => random.chance(0.2), { true: 0.2, false: 0.8 });
    expectFrequencies(() => random.normal() > 1, { true: 0.158655, false: 0.841345 });
  });

  it('keeps reals in range, however wide or narrow', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, finite, (a, b) => {
        const x = random.uniform(Math.min(a, b), Math.max(a, b));
        return x >= Math.min(a, b) && x <= Math.max(a, b);
      }),
    );
  });

  it('shuffles and samples uniformly', () => {
    const orders = ['012', '021', '102', '120', '201', '210'];
    expectFrequencies(() => random.shuffle(Object.freeze([0, 1, 2])).join(''), uniformOver(orders));
    expectFrequencies(
      () => random.sample(3, 2).join(''),
      uniformOver(orders.map((o) => o.slice(0, 2))),
    );
  });

  it('draws cuts that reach both ends, and geometric gaps', () => {
    expectFrequencies(() => drawPair(3, random), uniformOver(['0,1', '0,2', '1,2']));
    expectFrequencies(() => drawSegment(2, random), uniformOver(['0,1', '0,2', '1,2']));
    expectFrequencies(() => Math.min(2, drawGap(0.25, random)), { 0: 0.25, 1: 0.1875, 2: 0.5625 });
  });

  it('refuses arguments that have no right answer', () => {
    for (const bound of [0, -1, 2.5, NaN, '3']) {
      expect(() => random.int(bound)).toThrow(
        'random.int: bound must be a whole number of at least 1',
      );
    }
    expect(() => random.between(2, 1)).toThrow('random.between: max');
    expect(() => random.chance(1.5)).toThrow('random.chance: probability');
    expect(() => random.pick([])).toThrow('random.pick: items must be non-empty');
    expect(() => random.sample(2, 3)).toThrow('random.sample: count');
  });
});
