import { bits, randomSearch, run } from 'allele';
import { expect, it } from 'vitest';
import { expectFrequencies, uniformOver } from '../support/frequency';

it('draws uniformly whatever the fitness, and reports the best that it saw', () => {
  const seen: string[] = [];
  const search = randomSearch({ representation: bits(2), populationSize: 1, initial: [[0, 1]] });
  const { best } = run(search, {
    maximize: (genome) => (seen.push(genome.join('')), genome[0] + genome[1]),
    stop: { evaluations: 1001 },
    seed: 1,
  });
  expect(best).toEqual({ genome: [1, 1], fitness: 2 });
  expect(seen.shift()).toBe('01');
  expectFrequencies(() => seen.pop(), uniformOver(['00', '01', '10', '11']), 1000);
});

it('refuses an option that it would ignore', () => {
  expect(() => randomSearch({ representation: bits(2), mutationRate: 1 } as never)).toThrow(
    /randomSearch: each option .* "mutationRate"/,
  );
});
