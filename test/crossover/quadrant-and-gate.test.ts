import { expect, it } from 'vitest';
import {
  bits,
  createRandom,
  gatedCrossover,
  matrix,
  quadrantCrossover,
  uniformCrossover,
} from 'allele';
import { checkCrossover } from 'allele/testing';

const random = createRandom(1);

it('takes each cell from a parent, in alternate quadrants', () => {
  checkCrossover(quadrantCrossover(), {
    representation: (size) => matrix({ rows: size % 4, row: bits(size) }),
    invariant: (child, [a, b]) =>
      child.every((row, i) => row.every((cell, j) => cell === a[i][j] || cell === b[i][j])),
  });
  const filled = (cell: string) => Array(3).fill(Array(3).fill(cell));
  const children = Array.from({ length: 50 }, () =>
    quadrantCrossover()(filled('a'), filled('b'), { random })[0].flat().join(''),
  );
  expect(new Set(children)).toEqual(new Set(['abbbaabaa', 'aabbbabba', 'abbabbbaa', 'aabaabbba']));
});

it('opens the gate when enough parents are feasible', () => {
  const feasible = (genome: readonly number[]) => genome[0] === 1;
  const fallback = () => [];
  checkCrossover(gatedCrossover(uniformCrossover(), { feasible, fallback }), {
    representation: bits,
  });
  const opened = [0, 1, 2].map((count) =>
    [
      [0, 0],
      [0, 1],
      [1, 1],
    ]
      .map(
        ([a, b]) =>
          gatedCrossover((x) => [x], { feasible, count, fallback })([a], [b], { random }).length,
      )
      .join(''),
  );
  expect(opened).toEqual(['111', '011', '001']);
  expect(() => gatedCrossover(fallback, { feasible, count: 3, fallback })).toThrow(/count/);
});
