import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { checkInteger, checkOptions } from '../../core/check';
import type { Individual } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { FreeGenome } from '../../core/representation';
import { binomialCrossover } from '../../crossover/sequence/binomial-crossover';
import { checkParetoGoal, type ParetoGoal } from '../../multi-objective/pareto-goal';
import { bestFronts } from '../../multi-objective/survival/by-fronts';
import { thinByCrowding } from '../../multi-objective/survival/thin-by-crowding';
import type { DifferentialEvolutionOptions } from '../continuous/differential-evolution';
import { differentialTrials } from '../continuous/differential-trials';
import { unitBox } from '../continuous/unit-box';
import { firstPopulation, POPULATION_SIZE, populationOptions } from '../stage/first-population';
import { inRounds } from '../stage/round-stream';

/**
 * Options of {@link gde3}. Its default `crossover` is `binomialCrossover({ rate: 0.2 })`, and its default
 * `populationSize` is 100.
 *
 * @category Algorithms
 */
export interface Gde3Options<G, F> extends Omit<DifferentialEvolutionOptions<F, G>, 'base'> {
  /** The objectives, from {@link pareto} or {@link constrainedPareto}. */
  readonly goal: ParetoGoal<F>;
}

/**
 * Generalised differential evolution (GDE3): {@link differentialEvolution} for several objectives.
 *
 * A trial that dominates its target replaces it, and one that it dominates is dropped. Otherwise both
 * stay, and the population is cut back by fronts and crowding. It suits two or three objectives.
 *
 * Source: Kukkonen and Lampinen 2005. Cost: O(m n² log n) a generation.
 *
 * @example
 * ```ts
 * import { gde3, pareto, reals, run } from 'allele';
 *
 * const representation = reals({ length: 3, min: 0, max: 1 });
 * const goal = pareto(['minimize', 'minimize']);
 * const { front } = run(gde3({ representation, goal }), {
 *   fitness: ([x, y, z]) => [x + y * y, 1 - x + z * z],
 *   stop: { generations: 20 },
 * });
 * console.log(front.length, front[0]?.fitness);
 * ```
 * @category Algorithms
 */
export function gde3<G extends FreeGenome, F>(options: Gde3Options<G, F>): Algorithm<G, F> {
  const name = 'gde3';
  checkOptions(name, options, [...populationOptions, 'weight', 'crossover']);
  const { representation, goal, weight, populationSize = POPULATION_SIZE } = options;
  const { crossover = binomialCrossover({ rate: 0.2 }) } = options;
  checkParetoGoal(name, goal);
  checkInteger(name, 'populationSize', populationSize, 4);
  const box = unitBox(name, representation);
  const trialMaker = differentialTrials<G, F>(name, {
    representation,
    box,
    base: 'random',
    weight,
    crossover,
    // The ends of a front usually lie on the bounds.
    reachesBounds: true,
  });
  const populate = firstPopulation<G, F>(name, options);
  type TargetAndTrial = readonly [target: Individual<G, F>, trial: Individual<G, F>];
  return {
    name,
    populationSize,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    ...inRounds<G, F, AlgorithmState<G, F>, TargetAndTrial>({
      size: populationSize,
      proposer({ population }) {
        const points = population.map(({ genome }) => box.toPoint(genome));
        return (turn, context) => {
          const target = turn % population.length;
          const genome = trialMaker(population, points, context)(target);
          return { genome, score: (fitness) => [population[target], { genome, fitness }] };
        };
      },
      absorb({ population }, duels) {
        const all = population.slice();
        for (const [target, trial] of duels) {
          const order = goal.compare(trial.fitness, target.fitness);
          const place = order < 0 ? all.indexOf(target) : -1;
          if (order <= 0) all[place < 0 ? all.length : place] = trial;
        }
        return { population: bestFronts(all, population.length, goal, thinByCrowding) };
      },
    }),
  };
}
