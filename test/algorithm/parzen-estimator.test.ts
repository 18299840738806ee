import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ParzenModel } from '../../src/algorithm/model/parzen-model';
import { ones } from '../support/population';

const representation = a.record({
  rate: a.real({ min: 1e-5, max: 1, scale: 'log' }),
  dropout: a.real({ min: 0, max: 1 }),
  layers: a.integer({ min: 1, max: 20 }),
  unit: a.oneOf(['relu', 'tanh', 'sigmoid', 'gelu']),
});
const loss = ({ rate, dropout, layers, unit }) =>
  Math.abs(Math.log10(rate) + 3.3) +
  4 * Math.abs(dropout - 0.3) +
  Math.abs(layers - 14) / 4 +
  +(unit !== 'gelu');
const median = (values: number[]) => values.sort((x, y) => x - y)[values.length >> 1];

it.each([
  ['minimize', 1],
  ['maximize', -1],
])('told to %s mixed variables, it beats random search on few evaluations', (direction, sign) => {
  const typicalLoss = (search, evaluations) =>
    median(
      [1, 2, 3, 4, 5, 6, 7].map((seed) => {
        const objective = { [direction]: (genome) => sign * loss(genome) };
        return loss(a.run(search, { ...objective, stop: { evaluations }, seed }).best.genome);
      }),
    );
  const modelled = typicalLoss(a.treeStructuredParzenEstimator({ representation }), 80);
  expect(modelled).toBeLessThan(typicalLoss(a.randomSearch({ representation }), 80) / 4);
});

it('tries no genome twice while it finds others', () => {
  const tried: string[] = [];
  a.run(a.treeStructuredParzenEstimator({ representation: a.bits(8), populationSize: 1 }), {
    maximize: (bits) => (tried.push(bits.join('')), ones(bits)),
    stop: { evaluations: 41 },
    seed: 1,
  });
  expect(new Set(tried).size).toBe(tried.length);
});

it('uses only the order of fitnesses', () => {
  const tried = (minimize) =>
    a
      .run(a.treeStructuredParzenEstimator({ representation }), {
        minimize,
        stop: { evaluations: 30 },
        seed: 1,
      })
      .population.map(({ genome }) => genome);
  expect(tried((genome) => Math.exp(loss(genome)))).toEqual(tried(loss));
});

describe('the model', () => {
  const axes = [{ choices: 0, grain: 0 }];

  it('favours the side of a good point that is away from bad ones, and from those under way', () => {
    const model = new ParzenModel(axes, [[0.5]], [[0.3]], 0.2);
    expect(model.promise([0.6], [])).toBeGreaterThan(model.promise([0.4], []));
    expect(model.promise([0.6], [[0.6]])).toBeLessThan(model.promise([0.6], []));
  });

  it('favours the better of two good points', () => {
    const model = new ParzenModel(axes, [[0.2], [0.8]], [[0.5]], 0.2);
    expect(model.promise([0.2], [])).toBeGreaterThan(model.promise([0.8], []));
  });
});
