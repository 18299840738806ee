import {
  dominantShare,
  geneticAlgorithm,
  hammingDistance,
  integers,
  onePointCrossover,
} from 'allele';
import { randomResetMutation, restrictedTournament, stagnationSchedule, tournament } from 'allele';
import { twoPointCrossover, uniformCrossover, uniformSelection, withRestarts } from 'allele';
import type { Algorithm, Representation } from 'allele';
import type { Policy, Week } from './week';

/** Generations without a gain over which the paper's mutation grows to its strongest. */
const PATIENCE = 100;

/** A schedule that starts again at its end. Under strong mutation alone, no restart would come. */
function sawtooth(from: number, to: number): (context: { stagnation: number }) => number {
  const schedule = stagnationSchedule({ from, to, generations: PATIENCE });
  return ({ stagnation }) => schedule({ stagnation: stagnation % (PATIENCE + 1) });
}

const policies = ({ options }: Week): Representation<Policy> =>
  integers({ length: options.length, min: 0, max: options.map(({ length }) => length - 1) });

/** Table 1. */
export function paperAlgorithm(week: Week): Algorithm<Policy> {
  const crossovers = [onePointCrossover(), twoPointCrossover()];
  const mutations = week.options.map((_, i) => randomResetMutation({ count: i + 1 }));
  const mostPoints = sawtooth(1, mutations.length);
  const genetic = geneticAlgorithm({
    representation: policies(week),
    populationSize: 200,
    selection: tournament({ size: 5 }),
    crossover: (a, b, context) => context.random.pick(crossovers)(a, b, context),
    mutation: (policy, context) =>
      mutations[context.random.int(Math.round(mostPoints(context)))](policy, context),
    mutationRate: sawtooth(0.2, 1),
  });
  return withRestarts(genetic, {
    when: ({ age, population }) => age % 10 === 0 && dominantShare(population) >= 0.8,
  });
}

/** Good policies differ by whole days, so the population keeps several kinds alive. */
export function defaultAlgorithm(week: Week): Algorithm<Policy> {
  const genetic = geneticAlgorithm({
    representation: policies(week),
    populationSize: 60,
    selection: uniformSelection(),
    crossover: uniformCrossover(),
    mutation: randomResetMutation(),
    replacement: restrictedTournament({ distance: hammingDistance(), window: 10 }),
  });
  return withRestarts(genetic, { stagnation: 100, keep: 0 });
}
