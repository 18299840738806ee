import { evaluate, type Algorithm } from '../../core/algorithm';
import {
  checkFunction,
  checkInteger,
  checkNumber,
  checkOneOf,
  checkOptions,
} from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Crossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { bestIndex } from '../../core/ranking';
import { binomialCrossover } from '../../crossover/sequence/binomial-crossover';
import { tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { keepMembers } from '../stage/newcomers';
import { operatorContext } from '../stage/operator-context';
import { unitBox } from './unit-box';

/**
 * Options of {@link differentialEvolution}.
 *
 * @category Algorithms
 */
export interface DifferentialEvolutionOptions<F = number> extends PopulationOptions<
  readonly number[],
  F
> {
  /** At least 4. Default: 50. */
  readonly populationSize?: number;
  /**
   * The point to which a difference is added: a random member (DE/rand/1, the default), the best
   * (DE/best/1), or the target moved towards the best (DE/current-to-best/1).
   */
  readonly base?: 'random' | 'best' | 'currentToBest';
  /** The factor on the difference, F. Default: drawn from 0.4 to 0.9 for each trial. */
  readonly weight?: number;
  /** Mixes the target with the mutant; its first child is the trial. Default: `binomialCrossover()`. */
  readonly crossover?: NoInfer<Crossover<readonly number[], OperatorContext<readonly number[], F>>>;
}

/** Three different positions, none of them `target`. */
function drawOthers(size: number, target: number, random: Random): number[] {
  const drawn: number[] = [];
  while (drawn.length < 3) {
    const other = random.int(size);
    if (other !== target && !drawn.includes(other)) drawn.push(other);
  }
  return drawn;
}

/**
 * Differential evolution (DE): each member is challenged by a trial built from the difference of
 * two others.
 *
 * Choose it for rugged functions of real variables; it needs no step size. A trial that is no worse
 * replaces its target, so no place ever worsens. A gene that would leave its range goes halfway
 * from the target to the bound.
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
export function differentialEvolution<F = number>(
  options: DifferentialEvolutionOptions<F>,
): Algorithm<readonly number[], F> {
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
  if (weight !== undefined) checkNumber(caller, 'weight', weight, 0, 2);
  checkFunction(caller, 'crossover', crossover);
  const populate = firstPopulation<Vector, F>(caller, { ...options, populationSize });

  function mutant(points: readonly Vector[], target: number, best: Vector, random: Random): Vector {
    const [other, to, from] = drawOthers(points.length, target, random).map((i) => points[i]);
    const own = points[target];
    const factor = weight ?? 0.4 + 0.5 * random.float();
    return tabulateReals(box.length, (i) => {
      const origin =
        base === 'random'
          ? other[i]
          : base === 'best'
            ? best[i]
            : own[i] + factor * (best[i] - own[i]);
      const x = origin + factor * (to[i] - from[i]);
      return x < 0 ? own[i] / 2 : x > 1 ? (own[i] + 1) / 2 : x;
    });
  }

  return {
    name: caller,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* populate(context) };
    },
    *step({ population }, stepContext) {
      const context = operatorContext(stepContext, population, representation.bounds);
      const points = population.map(({ genome }) => box.toPoint(genome));
      const best = points[bestIndex(population, context.goal)];
      const trials = yield* evaluate<Vector, F>(
        population.map(
          ({ genome }, i) =>
            crossover(genome, box.toGenome(mutant(points, i, best, context.random)), context)[0] ??
            genome,
        ),
      );
      return {
        population: trials.map((trial, i) =>
          context.goal.compare(trial.fitness, population[i].fitness) <= 0 ? trial : population[i],
        ),
      };
    },
  };
}
