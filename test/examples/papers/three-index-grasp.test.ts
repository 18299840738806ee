import { createRandom, greedyConstruction, solveAssignment } from 'allele';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/three-index-grasp';
import { tuners } from '../../../examples/papers/three-index-grasp/assembly';
import {
  costOf,
  drawCube,
  families,
  totalCost,
  type Cube,
} from '../../../examples/papers/three-index-grasp/problem';
import { beginAssignment, weightedScores } from '../../../examples/papers/three-index-grasp/scores';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const random = createRandom(1);
const FILE = '1 10 10 10\n10 10 10 100\n';
const greedy = ({ size }: Cube, scores: Float64Array) =>
  greedyConstruction({ begin: () => beginAssignment(size, scores), size: 1 })({ random });
const orders = (size: number): number[][] =>
  size
    ? orders(size - 1).flatMap((rest) =>
        [...Array(size).keys()].map((i) => rest.toSpliced(i, 0, size - 1)),
      )
    : [[]];

function optimum(cube: Cube): number {
  const totals = orders(cube.size).map((js) => {
    const rows = js.map((j, i) => js.map((_, k) => costOf(cube, i, j, k)));
    return solveAssignment(rows)!.reduce((sum, k, i) => sum + rows[i][k], 0);
  });
  return Math.min(...totals);
}

it("gives the paper's worked example", () => {
  const cube = readExample(example, FILE);
  const scores = weightedScores(cube, false);
  expect([...scores([1, -1, 0, 0])]).toEqual([-59, -131, -131, -131, -131, -131, -131, 40]);
  expect(totalCost(cube, greedy(cube, scores([1, 0, 0, 0])))).toBe(101);
  expect(greedy(cube, scores([1, -1, 0, 0]))).toEqual([0, 1, 3, 2]);
});

it('computes the features as defined, and ignores the length of the weights', () => {
  const cube = drawCube(4, 'bs', random);
  const scores = weightedScores(cube, false);
  const expected = cube.costs.map((cost, at) => {
    const shares = (other: number) => [3, 12, 48].some((index) => (at & index) === (other & index));
    const rivals = cube.costs.filter((_, other) => other !== at && shares(other));
    return (
      cost + 2 * rivals.reduce((a, b) => a + b) + 3 * Math.min(...rivals) - 5 * Math.max(...rivals)
    );
  });
  expect(scores([1, 2, 3, -5])).toEqual(expected);
  expect(greedy(cube, scores([3, 6, 9, -15]))).toEqual(greedy(cube, expected));
});

it.each(families)('reaches the optimum of %s costs by default', async (family) => {
  const cube = drawCube(5, family, random);
  expect((await solveExample(example, cube, { options: { iterations: 2 } })).value).toBe(
    optimum(cube),
  );
});

it.each(tuners)('reaches the optimum with the tuner %s', async (tuner) => {
  const cube = drawCube(5, 'bs', random);
  const options = { tuner, iterations: 100, scale: tuner === 'random' };
  expect((await solveExample(example, cube, { paper: true, options })).value).toBe(optimum(cube));
});

it('solves a file with or without a header, however small', async () => {
  const solve = async (text: string, ...more: string[]) =>
    (await runExample(example, ['in', '--json', ...more], { in: text })).json;
  expect((await solve(`3\n2 2 2\n${FILE}`)).value).toBe(20);
  expect((await solve('-2.5')).solution).toEqual([[0, 0, 0]]);
  expect((await solve('7', '--paper', '--iterations', '50')).value).toBe(7);
  expect((await solve(FILE, '--paper', '--seconds', '0')).solution).toHaveLength(2);
});

it.each([
  ['1 2 3', /line 1: the file ends after 3 numbers/],
  ['3\n2 2 2\n1 2 3 4', /line 3: n = 2 needs 8 costs, but 4 follow/],
  ['3\n999 999 999\n1', /above the limit of 100/],
  ['1 2 3 4\n5 x 7 8', /line 2: a cost must be/],
])('refuses %j', (text, message) => {
  expect(() => readExample(example, text)).toThrow(message);
});

it('rejects an answer that uses an index twice', () => {
  const answer = {
    value: 0,
    solution: [
      [0, 0, 0],
      [1, 0, 1],
    ],
  };
  expect(() => example.check(readExample(example, FILE), answer, {} as never)).toThrow(
    /each j once/,
  );
});
