import * as a from 'allele';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe('groupLabels with sizes', () => {
  it('keeps every group within its size, and full if there are as many members as places', () => {
    const sizes = fc.array(fc.nat(5), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(sizes, fc.nat(3), fc.integer(), (sizes, spare, seed) => {
        const length = Math.max(0, sizes.reduce((sum, size) => sum + size) - spare);
        const { create, crossover, mutation } = a.groupLabels({ sizes, length });
        const context = { random: a.createRandom(seed) };
        const parents = [create(context), create(context)];
        const children = [...crossover(...parents, context), mutation(parents[0], context)];
        for (const labels of [...parents, ...children]) {
          const counts = sizes.map((_, group) => labels.filter((label) => label === group).length);
          expect(counts.reduce((sum, count) => sum + count)).toBe(length);
          counts.forEach((count, group) => expect(count).toBeLessThanOrEqual(sizes[group]));
        }
      }),
      { seed: 1 },
    );
  });

  it('passes on who is together, whatever the parents call their groups', () => {
    const { crossover } = a.groupLabels({ sizes: [2, 2, 2] });
    for (let seed = 0; seed < 20; seed++) {
      const children = crossover([0, 0, 1, 1, 2, 2], [2, 2, 0, 0, 1, 1], {
        random: a.createRandom(seed),
      });
      for (const child of children) expect(a.compactLabels(child)).toEqual([0, 0, 1, 1, 2, 2]);
    }
  });

  it('lets optimize seat every household together, and leave the right places free', () => {
    const household = (guest) => guest % 19;
    function maximize(tableOf) {
      let pairs = 0;
      for (let i = 0; i < 57; i++)
        for (let j = household(i); j < i; j += 19) pairs += +(tableOf[i] === tableOf[j]);
      return pairs;
    }
    const representation = a.groupLabels({ sizes: [10, 10, 10, 10, 10, 7, 6], length: 57 });
    const stop = { evaluations: 20_000, target: 57 };
    expect(a.optimize({ representation, maximize, stop, seed: 1 }).best.fitness).toBe(57);
  });

  it.each([
    [{ sizes: [] }, 'sizes must be a non-empty array'],
    [{ sizes: [2, -1] }, /sizes\[1\] .* -1/],
    [{ sizes: [2, 2], length: 5 }, 'length must be at most the sum of the sizes, 4, got 5'],
    [{ sizes: [2], maxGroups: 1 }, 'maxGroups must be left out when sizes is given'],
  ])('refuses %j', (options, message) => {
    expect(() => a.groupLabels(options)).toThrow(message);
  });

  it('names the group that is too large', () => {
    expect(a.groupLabels({ sizes: [2, 1] }).validate([1, 1, 0])).toMatch(
      'at most 1 members in group 1',
    );
  });
});

describe('matrix with items', () => {
  const items = (row, column) => (row === column ? ['-'] : ['E', 'L', '-']);
  const representation = a.matrix({ rows: 3, columns: 6, items });

  it.each(['optimize', 'evolve'])('keeps %s to the values of each cell', (driver) => {
    const maximize = (grid) => grid.flat().filter((cell) => cell === 'L').length;
    const { best } = a[driver]({ representation, maximize, stop: { evaluations: 8000 }, seed: 1 });
    expect(best.genome.map((row) => row.join(''))).toEqual(['-LLLLL', 'L-LLLL', 'LL-LLL']);
  });

  it('names the cell whose value is not allowed', () => {
    const grid = ['-LLLLL', 'LLLLLL', 'LL-LLL'].map((row) => [...row]);
    expect(representation.validate(grid)).toMatch(/row 1 .*gene 1/);
  });

  it.each([
    [
      { rows: 2, columns: 2, items: (i, j) => (i && j ? [] : [1]) },
      'matrix: items(1, 1) must be a non-empty',
    ],
    [{ rows: 2, columns: 2 }, 'matrix: items must be'],
    [{ rows: 2, items: [1] }, 'matrix: columns must be'],
    [{ rows: 2, row: a.bits(2), items: [1] }, 'matrix: row must be left out'],
  ])('refuses bad options %#', (options, message) => {
    expect(() => a.matrix(options)).toThrow(message);
  });
});
