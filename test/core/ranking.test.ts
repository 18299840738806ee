import { createRandom, maximizing, minimizing, sortByFitness } from 'allele';
import { expect, it } from 'vitest';
import { withFitnesses } from '../support/population';

const atOddsWithItsCost = { ...minimizing, compare: maximizing.compare };

it.each([minimizing, maximizing, atOddsWithItsCost])('sorts as a stable sort does %#', (goal) => {
  const random = createRandom(1);
  const awkward = [NaN, Infinity, -Infinity, 0, -0, 1e300, -1e-300, 3, 3];
  const draw = () => random.pick([random.pick(awkward), random.normal(), 1e9 + random.float()]);
  for (const size of [5, 128, 600]) {
    const population = withFitnesses(Array.from({ length: size }, draw));
    const expected = population.toSorted((a, b) => goal.compare(a.fitness, b.fitness));
    expect(sortByFitness(population, goal)).toEqual(expected);
  }
});
