import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { Cooling } from '../../src/algorithm/annealing/cooling';
import { firstCooling } from '../../src/algorithm/annealing/cooling-state';
import { changeHasher } from '../../src/genome/change-hash';
import { ones } from '../support/population';

const LENGTH = 20;
const representation = a.bits(LENGTH);
const flipped = (bits, i: number) => bits.map((bit, k) => (k === i ? 1 - bit : bit));
const mean = (values: number[]) => ones(values) / values.length;
const part = <T>(all: T[], from: number, to: number) =>
  all.slice(from * all.length, to * all.length);

/** A flip of one bit that notes how many wrong bits the walk had where it stood. */
function watchedFlip(wrongBits: (bits) => number) {
  const trace: number[] = [];
  const flip = (bits, { random }) => (
    trace.push(wrongBits(bits)),
    flipped(bits, random.int(LENGTH))
  );
  return { trace, flip };
}

const annealers = {
  adaptiveAnnealing: (flip, options = {}) =>
    a.adaptiveAnnealing({ representation, moves: [flip], ...options }),
  simulatedAnnealing: (flip, options = {}) =>
    a.simulatedAnnealing({
      representation,
      neighbourhood: a.mutationNeighbourhood({ mutation: flip, size: LENGTH }),
      ...options,
    }),
};

describe.each(Object.entries(annealers))('%s', (_, make) => {
  it.each([
    ['minimize', (bits) => ones(bits)],
    ['maximize', (bits) => LENGTH - ones(bits)],
  ])('told to %s, roams at first and settles as its budget goes', (direction, wrongBits) => {
    const { trace, flip } = watchedFlip(wrongBits);
    a.run(make(flip), { [direction]: ones, stop: { evaluations: 8000 }, seed: 1 });
    // The parts lie after the short coolings of `adaptiveAnnealing`, and before it returns to its best.
    const [early, middle, late] = [0.14, 0.42, 0.72].map((from) =>
      mean(part(trace, from, from + 0.2)),
    );
    expect(early).toBeGreaterThan(0.25);
    expect(early).toBeLessThan(LENGTH / 4);
    expect(middle).toBeLessThan(early * 0.7);
    expect(late).toBeLessThan(middle * 0.7);
  });

  it('leaves a local optimum that every flip makes worse', () => {
    // Each pair of bits costs 1 at 00, 2 at 01 or 10, and nothing at 11.
    const minimize = (bits) =>
      ones(bits.map((bit, i) => (i % 2 ? [1, 2, 0][bit + bits[i - 1]] : 0)));
    const zeros = { ...representation, create: () => new Array(LENGTH).fill(0) };
    const search = make(watchedFlip(ones).flip, { representation: zeros });
    const { best } = a.run(search, { minimize, stop: { evaluations: 8000 }, seed: 1 });
    expect(best.fitness).toBeLessThanOrEqual(1);
  });
});

describe('simulatedAnnealing with a schedule of your own', () => {
  it('multiplies the temperature by the cooling after each iteration', () => {
    const search = annealers.simulatedAnnealing(watchedFlip(ones).flip, {
      temperature: 8,
      cooling: 0.5,
    });
    const { state } = a.run(search, { minimize: ones, stop: { generations: 3 }, seed: 1 });
    expect(state.temperature).toBe(1);
  });

  it.each([0.5, 2])(
    'held at %d, visits genomes as the Boltzmann distribution says',
    (temperature) => {
      const { trace, flip } = watchedFlip(ones);
      const search = annealers.simulatedAnnealing(flip, { temperature, cooling: 1 });
      a.run(search, { minimize: ones, stop: { evaluations: 8000 }, seed: 1 });
      const share = mean(part(trace, 0.1, 1)) / LENGTH;
      expect(Math.abs(share - 1 / (1 + Math.exp(1 / temperature)))).toBeLessThan(0.03);
    },
  );
});

describe('adaptiveAnnealing', () => {
  it('returns to its best at the very end, and then only descends however hot it is', () => {
    const start = firstCooling({ genome: 0, fitness: 0 });
    const hot = { ...start, heat: { ...start.heat, temperature: 1e9 } };
    const rules = { moves: [{ name: 'up', mutation: (x) => x + 1 }], hasher: changeHasher() };
    const cooling = new Cooling(hot, rules, a.minimizing, [], false);
    const random = a.createRandom(1);
    function standsAfterTrials(progress: number): number {
      cooling.setPace({
        progress,
        length: 1000,
        firstAcceptance: 0.3,
        lastAcceptance: 0.01,
        recovery: 'none',
      });
      for (let i = 0; i < 3; i++) {
        const { genome, tell } = cooling.ask(random);
        tell(genome, undefined);
      }
      return cooling.save().present.genome;
    }
    expect([0.9, 0.99].map(standsAfterTrials)).toEqual([3, 0]);
  });

  it('makes a good move once more if it came after the walk had moved on', () => {
    const tries = new Map<number, number[]>();
    function flip(bits, { random }) {
      const draw = random.float();
      tries.set(draw, [...(tries.get(draw) ?? []), ones(bits)]);
      return flipped(bits, Math.floor(draw * LENGTH));
    }
    const search = annealers.adaptiveAnnealing(flip, { initial: [new Array(LENGTH).fill(1)] });
    a.run(search, { minimize: ones, stop: { evaluations: 8000, generations: 1 }, seed: 1 });
    const replays = [...tries.values()].filter(({ length }) => length > 1);
    expect(replays.length).toBeGreaterThan(3);
    expect(replays.every(({ length }) => length === 2)).toBe(true);
    expect(mean(replays.map(([first, second]) => second - first))).toBeLessThan(0);
  });
});
