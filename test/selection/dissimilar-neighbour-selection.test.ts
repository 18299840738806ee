import { createRandom, dissimilarNeighbourSelection, hammingDistance } from 'allele';
import { checkSelection } from 'allele/testing';
import { expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';
import { withFitnesses } from '../support/population';

it('obeys the laws', () =>
  checkSelection(dissimilarNeighbourSelection({ distance: hammingDistance() })));

it('favours the farthest, whatever the fitness', () => {
  const select = dissimilarNeighbourSelection({ distance: (a, b) => Math.abs(a - b) });
  const context = { random: createRandom(1), focal: { genome: 2, fitness: 0 } };
  expectFrequencies(() => select(withFitnesses([5, 9, 1]), 1, context)[0].genome, {
    0: 5 / 9,
    1: 3 / 9,
    2: 1 / 9,
  });
  expect(() => dissimilarNeighbourSelection({})).toThrow('distance must be a function');
});
