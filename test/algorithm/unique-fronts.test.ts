import * as a from 'allele';
import { standardFunctions, trees } from 'allele/gp';
import { expect, it } from 'vitest';
import { ones } from '../support/population';

const goal = a.pareto(['minimize', 'minimize']);
const settings = { stop: { generations: 8 }, seed: 1 };

it.each(['nsga2', 'nsga3', 'spea2', 'smsEmoa', 'ibea', 'rvea', 'ageMoea2'])(
  '%s keeps repeated fitnesses out only with uniqueFitness',
  (name) => {
    // The front is two points, which are easy to reach.
    const fitness = ([x, y]) => [x + y, 1 - x + y];
    const representation = a.integers({ length: 2, min: 0, max: [1, 15] });
    const distinct = (options) => {
      const algorithm = a[name]({ representation, goal, populationSize: 10, ...options });
      const { population } = a.run(algorithm, { fitness, ...settings, stop: { generations: 30 } });
      return new Set(population.map((member) => member.fitness.join())).size;
    };
    expect(distinct({ uniqueFitness: true })).toBeGreaterThan(distinct({}));
  },
);

it('is the default for trees, and can be turned off', () => {
  const representation = trees({
    returns: 'number',
    functions: standardFunctions('add', 'multiply'),
    variables: { x: 'number' },
  });
  const fitness = (tree) => [
    ones([1, 2, 3].map((x) => Math.abs(representation.evaluate(tree, { x }) - x ** 3 - x))),
    representation.print(tree).length,
  ];
  const after = (options) =>
    a.run(a.nsga2({ representation, goal, populationSize: 20, ...options }), {
      fitness,
      ...settings,
    }).population;
  expect(after({})).toEqual(after({ uniqueFitness: true }));
  expect(after({})).not.toEqual(after({ uniqueFitness: false }));
});

it('refuses anything but true or false, and moead has no such option', () => {
  const options = { representation: a.bits(4), goal, uniqueFitness: 'yes' };
  expect(() => a.spea2(options)).toThrow('spea2: uniqueFitness must be true or false, got "yes"');
  expect(() => a.moead(options)).toThrow(/^moead: each option .* got "uniqueFitness"/);
});
