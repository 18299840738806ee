import { denseRanks, integers, onePointCrossover, particleSwarm } from 'allele';
import { randomResetMutation, run, steadyStateAlgorithm, tournament } from 'allele';
import type { Algorithm, Individual, ParticleSwarmOptions, Seed } from 'allele';
import type { Problem } from './functions';

type Schedule = readonly number[];

/** Moves in one generation of a swarm. */
const MOVES = 10;

/** The schedule that the paper evolved, for six particles. */
export const PUBLISHED: Schedule = [1, 5, 0, 2, 0, 3, 3, 0, 4, 3];

const paperFlight: Partial<ParticleSwarmOptions> = {
  inertia: ({ random }) => 0.5 + random.float() / 2,
  cognitive: 2,
  social: 1.8,
  maxVelocity: 0.05,
};

/** The best point of 50 generations. With no schedule, ten particles move at once. */
export function fly(
  { representation, fitness }: Problem,
  schedule: Schedule | undefined,
  paper: boolean,
  seed: Seed,
): Individual<readonly number[]> {
  const swarm = particleSwarm({
    representation,
    ...(paper ? paperFlight : { maxVelocity: 0.1 }),
    ...(schedule ? { schedule: denseRanks(schedule) } : { populationSize: MOVES }),
  });
  return run(swarm, { minimize: fitness, stop: { generations: 50 }, seed }).best;
}

/** A schedule's mean result. Every schedule meets the same seeds, so comparisons are fair. */
export function meanResult(
  problem: Problem,
  schedule: Schedule | undefined,
  paper: boolean,
  seeds: readonly Seed[],
): number {
  const total = seeds.reduce<number>((sum, s) => sum + fly(problem, schedule, paper, s).fitness, 0);
  return total / seeds.length;
}

/** The outer algorithm, whose genomes are schedules. */
export function scheduleSearch(populationSize: number): Algorithm<Schedule> {
  return steadyStateAlgorithm({
    representation: integers({ length: MOVES, min: 0, max: MOVES - 1 }),
    populationSize,
    selection: tournament({ size: 2 }),
    crossover: onePointCrossover(),
    crossoverRate: 0.8,
    mutation: randomResetMutation({ rate: 0.1 }),
  });
}
