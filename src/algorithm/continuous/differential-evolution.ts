import { evaluate, type Algorithm } from '../../core/algorithm';
import { checkInteger, checkOneOf, checkOptions } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Population } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { Crossover } from '../../core/operators';
import type { FreeGenome } from '../../core/representation';
import { binomialCrossover } from '../../crossover/sequence/binomial-crossover';
import type { OrVector } from '../../genome/or-vector';
import { challenge } from '../../replacement/parent-slots';
import type { Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { differentialTrials } from './differential-trials';
import { unitBox } from './unit-box';

/**
 * Options of {@link differentialEvolution}.
 *
 * @category Algorithms
 */
export interface DifferentialEvolutionOptions<
  F = number,
  G = readonly number[],
> extends PopulationOptions<G, F> {
  /** At least 4. Default: 50. */
  readonly populationSize?: number;
  /**
   * The point to which a difference is added: a random member (DE/rand/1, the default), the best
   * (DE/best/1), or the target moved towards the best (DE/current-to-best/1).
   */
  readonly base?: 'random' | 'best' | 'currentToBest';
  /** The factor on the difference, F. Default: drawn from 0.4 to 0.9 for each trial. */
  readonly weight?: number;
  /**
   * Mixes the target with the mutant; its first child is the trial. Unless genomes are arrays of numbers,
   * it sees each gene as a share of its range. Default: `binomialCrossover()`.
   */
  readonly crossover?: NoInfer<Crossover<readonly number[], OperatorContext<readonly number[], F>>>;
}

/**
 * Differential evolution (DE): each member is challenged by a trial built from the difference of
 * two others.
 *
 * Choose it for rugged functions of real variables; it needs no step size. A trial that is no worse
 * replaces its target, so no place ever worsens. A gene that would leave its range goes halfway
 * from the target to the bound. It takes records, matrices and lists of numbers and choices too. With
 * several objectives it finds only part of a front, so use {@link gde3}.
 *
 * Source: Storn and Price 1997. Cost: O(length) for each trial.
 *
 * @example
 * ```ts
 * import { differentialEvolution, reals, run } from 'allele';
 *
 * const algorithm = differentialEvolution({ representation: reals({ length: 3, min: -5, max: 5 }) });
 * console.log(run(algorithm, { minimize: (x) => Math.hypot(...x) }).best);
 * ```
 * @category Algorithms
 */
export function differentialEvolution<
  F = number,
  G extends FreeGenome = readonly number[],
  Erased = never,
>(options: DifferentialEvolutionOptions<F, OrVector<G, Erased>>): Algorithm<OrVector<G, Erased>, F>;
export function differentialEvolution<F, G extends FreeGenome>(
  options: DifferentialEvolutionOptions<F, G>,
): Algorithm<G, F> {
  const caller = 'differentialEvolution';
  checkOptions(caller, options, [...populationOptions, 'base', 'weight', 'crossover']);
  const {
    representation,
    goal,
    populationSize = 50,
    base = 'random',
    weight,
    crossover = binomialCrossover(),
  } = options;
  const box = unitBox(caller, representation);
  checkInteger(caller, 'populationSize', populationSize, 4);
  checkOneOf(caller, 'base', base, ['random', 'best', 'currentToBest']);
  const trialMaker = differentialTrials<G, F>(caller, {
    representation,
    box,
    base,
    weight,
    crossover,
  });
  const populate = firstPopulation<G, F>(caller, { ...options, populationSize });

  const pointsOf = (population: Population<G, F>): Vector[] =>
    population.map(({ genome }) => box.toPoint(genome));

  return {
    name: caller,
    populationSize,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    *step({ population: parents }, context) {
      const trialOf = trialMaker(parents, pointsOf(parents), context);
      const trials = yield* evaluate<G, F>(parents.map((_, i) => trialOf(i)));
      const population = parents.slice();
      trials.forEach((trial, i) => challenge(population, i, trial, context.goal));
      return { population };
    },
    stream(state) {
      const population = state.population.slice();
      const points = pointsOf(population);
      let asked = 0;
      return {
        generationSize: population.length,
        ask(context) {
          const target = asked++ % population.length;
          const genome = trialMaker(population, points, context)(target);
          const tell = (fitness: F, { goal }: StepContext<F>): void => {
            challenge(population, target, { genome, fitness }, goal);
            points[target] = box.toPoint(population[target].genome);
          };
          return { genome, tell };
        },
        save: () => ({ population: population.slice() }),
      };
    },
  };
}
