import { expect, it } from 'vitest';
import example from '../../examples/papers/nurse-scatter-search';
import { OPTIMA } from '../../examples/papers/nurse-scatter-search/optima';
import { readRules, readWard } from '../../examples/papers/nurse-scatter-search/problem';
import { RowGraph } from '../../examples/papers/nurse-scatter-search/row-graph';
import { solveExample } from '../../examples/runner';
import { readData } from './data';

const rulesOf = (number: number) =>
  readRules(readData('nurse-scheduling', 'Cases', `${number}.gen`));

it.each([1287, 3114, 504, 2631, 423, 3058, 66, 449].map((count, i) => [i + 1, count]))(
  'NSPLib case %i has %i legal rows',
  (number, count) => {
    const graph = new RowGraph(rulesOf(number));
    const paths = (node: number): number =>
      node < 2
        ? node
        : [0, 1, 2, 3].reduce((sum, shift) => sum + paths(graph.next(node, shift)), 0);
    expect(paths(graph.root)).toBe(count);
  },
);

it.each([1, 7])('reaches the optimum of N25/1 under case %i', async (number) => {
  const ward = readWard(readData('nurse-scheduling', 'N25', '1.nsp'), rulesOf(number));
  const { value } = await solveExample(example, ward, { options: { schedules: 1000 } });
  expect(value).toBe(OPTIMA[1][number - 1]);
});
