import {
  bits,
  cachedFitness,
  dominantShare,
  evolve,
  hallOfFame,
  maximizing,
  stagnationSchedule,
} from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GenomeTable } from '../../src/genome/genome-table';
import { ones } from '../support/population';
import { outcome } from '../support/project';

describe('cachedFitness', () => {
  it('forgets the least recently used', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(6), { maxLength: 40 }),
        fc.integer({ min: 1, max: 4 }),
        (calls, size) => {
          const cached = cachedFitness(([x]: number[]) => -x, { size });
          let recent: number[] = [];
          let hits = 0;
          for (const x of calls) {
            hits += +recent.includes(x);
            recent = [x, ...recent.filter((other) => other !== x)].slice(0, size);
            if (cached([x]) !== -x) return false;
          }
          expect([cached.hits, cached.misses, cached.size]).toEqual([
            hits,
            calls.length - hits,
            recent.length,
          ]);
        },
      ),
    );
  });

  it('leaves a seeded run as it is', () => {
    const options = { representation: bits(10), stop: { generations: 10 }, seed: 1 };
    const cached = cachedFitness(ones, { size: 50 });
    expect(outcome(evolve({ ...options, maximize: cached }))).toEqual(
      outcome(evolve({ ...options, maximize: ones })),
    );
    expect(cached.hits).toBeGreaterThan(100);
  });

  it('compares contents, and items by identity', () => {
    const [a, b] = [{ id: 1 }, { id: 1 }];
    const genomes = () => [
      [1, 2],
      [12],
      ['1', 2],
      [[1], [2]],
      [0.5],
      [NaN],
      [a, b],
      [b, a],
      { x: [1], y: 2 },
    ];
    const cached = cachedFitness<unknown, number>(() => 0);
    for (const genome of [...genomes(), ...genomes(), { y: 2, x: [1] }]) cached(genome);
    expect([cached.misses, cached.hits]).toEqual([9, 10]);
  });

  it('keeps no failure', async () => {
    const rejecting = cachedFitness(() => Promise.reject(new Error('down')));
    await expect(rejecting(1)).rejects.toThrow('down');
    const throwing = cachedFitness((text: string) => JSON.parse(text));
    expect(() => throwing('{')).toThrow(SyntaxError);
    expect([rejecting.size, throwing.size]).toEqual([0, 0]);
  });
});

it('a table tells apart and removes keys with one hash', () => {
  const table = new GenomeTable<string>();
  const entries = [true, 'true'].map((key) =>
    Object.assign(table.entry(key), { value: typeof key }),
  );
  expect(entries[0].hash).toBe(entries[1].hash);
  table.remove(entries[0]);
  expect([table.entry(true).value, table.entry('true').value]).toEqual([undefined, 'string']);
});

const members = [...'aaba'].map((letter) => ({
  genome: [letter],
  fitness: letter === 'a' ? 2 : 1,
}));

it('hallOfFame keeps the best distinct members', () => {
  const failed = { genome: ['c'], fitness: NaN };
  expect(hallOfFame([failed, ...members], { size: 2, goal: maximizing })).toEqual([
    members[0],
    members[2],
  ]);
  expect(
    hallOfFame(members, { size: 2, goal: maximizing, key: (genome) => genome.length }),
  ).toHaveLength(1);
});

it('dominantShare counts the commonest genome', () => {
  expect([dominantShare(members), dominantShare(members, (genome) => genome.length)]).toEqual([
    0.75, 1,
  ]);
});

it('stagnationSchedule stays between its ends', () => {
  const unit = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(unit, unit, fc.nat(20), (from, to, stagnation) => {
      const value = stagnationSchedule({ from, to, generations: 8 })({ stagnation });
      return value >= Math.min(from, to) && value <= Math.max(from, to);
    }),
  );
  expect(stagnationSchedule({ from: 0.2, to: 1, generations: 8 })({ stagnation: 4 })).toBeCloseTo(
    0.6,
  );
});

it.each([
  [() => cachedFitness(ones, { size: 0 }), 'cachedFitness: size'],
  [() => cachedFitness(ones, { key: () => undefined })([1]), 'cachedFitness: the result of key'],
  [() => hallOfFame(members, { size: 1 } as never), 'hallOfFame: goal'],
  [() => dominantShare([]), 'dominantShare: the population'],
  [() => stagnationSchedule({ from: 0, to: 1, generations: 0 }), 'stagnationSchedule: generations'],
])('refuses bad use %#', (use, message) => expect(use).toThrow(message));
