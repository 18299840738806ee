import { createRandom, permutation } from 'allele';
import { checkNeighbourhood } from 'allele/testing';
import { expect, it } from 'vitest';
import example from '../../../examples/papers/max-betweenness';
import { optimum } from '../../../examples/papers/max-betweenness/exact';
import { insertions } from '../../../examples/papers/max-betweenness/moves';
import {
  countSatisfied,
  drawBetweenness,
  inverse,
} from '../../../examples/papers/max-betweenness/problem';
import { mean, solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const random = createRandom(1);
const FILE = '5 5 # Savić and others 2010\n1 3 2\n4 1 5\n5 3 4\n2 1 4\n3 5 1\n';
const orders = (size: number): number[][] =>
  size
    ? orders(size - 1).flatMap((rest) =>
        [...Array(size).keys()].map((i) => rest.toSpliced(i, 0, size - 1)),
      )
    : [[]];

it('scores as enumeration does: the same reversed, and a third of the triples on average', () => {
  expect(optimum(readExample(example, FILE))).toBe(4);
  const instance = drawBetweenness(6, 30, false, random);
  const scores = orders(6).map((order) => countSatisfied(instance, inverse(order)));
  expect(orders(6).map((order) => countSatisfied(instance, inverse(order.toReversed())))).toEqual(
    scores,
  );
  expect(mean(scores)).toBe(10);
  expect(optimum(instance)).toBe(Math.max(...scores));
});

it('plants an order, and refuses more triples than there are', () => {
  expect(optimum(drawBetweenness(6, 40, true, random))).toBe(40);
  expect(() => drawBetweenness(3, 7, false, random)).toThrow(/at most 6 for 3 elements/);
});

it('computes the delta of each insertion', () => {
  const instance = drawBetweenness(9, 60, false, random);
  checkNeighbourhood(insertions(instance), {
    representation: permutation(9),
    fitness: (order) => countSatisfied(instance, inverse(order)),
    runs: 20,
  });
});

it('reaches the optimum in both configurations, and the cache changes nothing', async () => {
  const instance = drawBetweenness(7, 25, false, random);
  expect((await solveExample(example, instance)).value).toBe(optimum(instance));
  const { cache, ...answer } = await solveExample(example, instance, { paper: true });
  expect(answer.value).toBe(optimum(instance));
  expect(cache!.saved).toBeGreaterThan(50);
  expect(await solveExample(example, instance, { paper: true, options: { cache: 0 } })).toEqual(
    answer,
  );
});

it('solves a file, however small', async () => {
  expect((await runExample(example, ['in', '--json'], { in: FILE })).json.value).toBe(4);
  expect((await runExample(example, ['in', '--json'], { in: '1 0' })).json.solution).toEqual([0]);
});

it.each([
  ['99999 1\n1 2 3', /line 1: .* above the limit/],
  ['3 2\n1 2 3', /line 1: the number of triples is 2, but 1 follow/],
  ['3 1\n0 1 2', /line 2: an element must be .* from 1 to 3/],
  ['3 1\n1 2 1', /line 2: a triple needs three different elements/],
  ['4 1\n1 2 3 4', /line 2: unexpected "4"/],
])('refuses %j', (text, message) => {
  expect(() => readExample(example, text)).toThrow(message);
});

it('rejects an answer that is no order', () => {
  const answer = { value: 0, solution: [0, 1, 2, 3, 3] };
  expect(() => example.check(readExample(example, FILE), answer, {} as never)).toThrow(
    /each element once/,
  );
});
