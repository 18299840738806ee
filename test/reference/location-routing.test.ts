import { expect, it } from 'vitest';
import example from '../../examples/papers/location-routing-mapm';
import { Network } from '../../examples/papers/location-routing-mapm/network';
import { decode } from '../../examples/papers/location-routing-mapm/paper/chromosome';
import { loadInstance, solveExample } from '../../examples/runner';
import { dataPath } from './data';

const load = () =>
  loadInstance(example, dataPath('location-routing', 'prodhon', 'coord20-5-1.dat'));

it('splits the best known chromosome of 20-5-1 to its published cost', () => {
  const network = new Network(load());
  const order = [20, 13, 5, 7, 3, 18, 12, 1, 4, 8, 11, 6, 19, 16, 15, 14, 2, 17, 9, 10].map(
    (i) => i - 1,
  );
  expect(network.score(decode(network, { starts: [0, 1, 10, 0, 17], order }))).toEqual({
    value: 54_793,
    violation: 0,
  });
});

it.each([false, true])('solves 20-5-1 with paper: %s', async (paper) => {
  expect((await solveExample(example, load(), { paper })).value).toBe(54_793);
});

it('does not open a depot that its best plan left idle', async () => {
  const file = dataPath('location-routing', 'prodhon', 'coord50-5-2b.dat');
  expect((await solveExample(example, loadInstance(example, file))).value).toBe(67_308);
});
