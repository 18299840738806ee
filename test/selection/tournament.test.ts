import { createRandom, maximizing, minimizing, tournament } from 'allele';
import { checkSelection } from 'allele/testing';
import { describe, expect, it } from 'vitest';
import { expectFrequencies } from '../support/frequency';
import { withFitnesses } from '../support/population';

describe('tournament', () => {
  it('obeys the laws', () => checkSelection(tournament({ size: 3 })));

  it.each([
    [minimizing, [3, NaN, 1], { 2: 5 / 9, 0: 3 / 9, 1: 1 / 9 }],
    [maximizing, [3, NaN, 1], { 0: 5 / 9, 2: 3 / 9, 1: 1 / 9 }],
  ])('favours the better by rank, with NaN last (%#)', (goal, fitnesses, expected) => {
    const context = { random: createRandom(1), goal };
    const population = withFitnesses(fitnesses);
    expectFrequencies(() => tournament({ size: 2 })(population, 1, context)[0].genome, expected);
  });

  it('refuses bad input by name', () => {
    expect(() => tournament({ size: 2.5 })).toThrow(
      'tournament: size must be a whole number of at least 1, got 2.5',
    );
    expect(() => tournament()([], 1, { random: createRandom(1), goal: minimizing })).toThrow(
      'tournament: the population must be a non-empty array, got []',
    );
  });
});
