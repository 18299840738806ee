import { evaluate, type Algorithm, type Evaluating } from '../../core/algorithm';
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  refuse,
} from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Individual, Population } from '../../core/individual';
import { keepMembers } from '../../core/newcomers';
import type { Crossover, Distance } from '../../core/operators';
import { checkGenome, checkRepresentation } from '../../core/representation';
import { checkMembers } from '../../genome/sizes';
import type { LocalSearch } from '../../local-search/local-search';
import {
  firstPopulation,
  populationOptions,
  type PopulationOptions,
} from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';
import { allPairs, referenceSet, rememberGaps, type ReferenceRules } from './reference-set';

/**
 * Options of {@link scatterSearch}.
 *
 * @category Algorithms
 */
export interface ScatterSearchOptions<G, F = number> extends PopulationOptions<G, F> {
  /** Measures how varied the reference set is. */
  readonly distance: NoInfer<Distance<G>>;
  /** The size of the reference set. Default: 10. */
  readonly populationSize?: number;
  /** How many of its members are chosen by fitness, the rest by distance. Default: half. */
  readonly eliteSize?: number;
  /** Genomes from which the set is chosen. Default: five times the population size. */
  readonly poolSize?: number;
  /** Members are farther apart than this. Default: 0. */
  readonly radius?: number;
  /** Combines a pair, given the worse and then the better. Default: the representation's. */
  readonly crossover?: NoInfer<Crossover<G, OperatorContext<G, F>>>;
  /** Improves each genome of a pool and each child. Default: none. */
  readonly search?: NoInfer<LocalSearch<G, F>>;
  /**
   * After a generation in which the elite gained nothing, a new pool replaces the other members.
   * It comes from `initial` if that is a function, and is otherwise random. Default: true.
   */
  readonly rebuild?: boolean;
}

const name = 'scatterSearch';

function referenceRules<G, F>(options: ScatterSearchOptions<G, F>): ReferenceRules<G, F> {
  const { distance, populationSize: size = 10, radius = 0 } = options;
  checkFunction(name, 'distance', distance);
  checkMembers(name, 'populationSize', size, undefined, 2);
  const { eliteSize: elite = Math.ceil(size / 2) } = options;
  checkInteger(name, 'eliteSize', elite, 1, size);
  checkNumber(name, 'radius', radius, 0);
  const gap = rememberGaps<Individual<G, F>>((a, b) => {
    const value = distance(a.genome, b.genome);
    return value >= 0 ? value : refuse(name, 'a distance', 'a number of at least 0', value);
  });
  return { size, elite, radius, gap };
}

/**
 * Scatter search (SS): combines every pair of a small reference set that holds both the best
 * genomes and the most different ones.
 *
 * Choose it where a strong local search makes each child costly. The population is the reference
 * set: the elite, best first, then members that each lie as far as possible from those before. It
 * never loses its best, and is short while too few genomes lie more than `radius` apart. A
 * generation takes the pairs of places in random order. A child enters at once, and wins a tie.
 *
 * Source: Glover 1998; the two tiers are those of Laguna and Martí 2003. Cost: n(n - 1)/2
 * crossovers a generation, and O(n) new distances for each child.
 *
 * @example
 * ```ts
 * import { bitFlipNeighbourhood, bits, descent, hammingDistance, run, scatterSearch } from 'allele';
 *
 * const algorithm = scatterSearch({
 *   representation: bits(12),
 *   populationSize: 4,
 *   distance: hammingDistance(),
 *   search: descent({ neighbourhood: bitFlipNeighbourhood() }),
 * });
 * const changes = (genome: readonly number[]) => genome.filter((b, i) => b !== genome[i - 1]).length;
 * console.log(run(algorithm, { maximize: changes, stop: { generations: 3 } }).best);
 * ```
 * @category Algorithms
 */
export function scatterSearch<G, F = number>(options: ScatterSearchOptions<G, F>): Algorithm<G, F> {
  const own = ['distance', 'eliteSize', 'poolSize', 'radius', 'crossover', 'search', 'rebuild'];
  checkOptions(name, options, [...populationOptions, ...own]);
  const { representation, goal, initial, search, rebuild = true } = options;
  checkRepresentation(name, representation);
  const rules = referenceRules(options);
  const { poolSize = 5 * rules.size, crossover = representation.crossover } = options;
  checkMembers(name, 'poolSize', poolSize, representation, rules.size);
  checkFunction(name, 'crossover', crossover);
  if (search !== undefined) checkFunction(name, 'search', search);
  checkBoolean(name, 'rebuild', rebuild);
  const pool = { representation, goal, populationSize: poolSize };
  const firstPool = firstPopulation<G, F>(name, { ...pool, initial });
  const laterPool = typeof initial === 'function' ? firstPool : firstPopulation<G, F>(name, pool);
  type Work = Evaluating<G, F, Population<G, F>>;

  function* admit(members: Population<G, F>, found: Population<G, F>, step: StepContext<F>): Work {
    const context = operatorContext(step, members, representation.bounds);
    const improved: Individual<G, F>[] = [];
    for (const start of found) {
      improved.push(search && !step.expired() ? yield* search(start, context) : start);
    }
    // Time may have cut a search short. Asking again makes the driver drop this step.
    if (step.expired()) yield [improved[0].genome];
    return referenceSet([...improved, ...members], rules, step.goal);
  }

  function combine(members: Population<G, F>, [i, j]: number[], step: StepContext<F>): G[] {
    if (j >= members.length) return [];
    const [a, b] = [members[i], members[j]];
    const [better, worse] = step.goal.compare(a.fitness, b.fitness) <= 0 ? [a, b] : [b, a];
    const context = operatorContext(step, members, representation.bounds);
    const children = crossover(worse.genome, better.genome, context);
    if (!Array.isArray(children)) {
      refuse(name, 'the result of crossover', 'an array of children', children);
    }
    return children.map((c) => checkGenome(name, 'each child of crossover', c, representation));
  }

  return {
    name,
    populationSize: rules.size,
    goal,
    representation,
    carryOver: keepMembers,
    *start(context) {
      return { population: yield* admit([], yield* firstPool(context), context) };
    },
    *step(state, context) {
      // An island's immigrants arrive in no order.
      const before = referenceSet(state.population, rules, context.goal);
      let population: Population<G, F> = before;
      for (const pair of context.random.shuffle(allPairs(before.length))) {
        const children = combine(population, pair, context);
        if (!children.length) continue;
        population = yield* admit(population, yield* evaluate<G, F>(children), context);
      }
      const elite = population.slice(0, rules.elite);
      const gained = elite.some(
        ({ fitness }, i) => !before[i] || context.goal.compare(fitness, before[i].fitness) < 0,
      );
      // A step without children draws a pool in any case, so that a budget always runs out.
      if (population !== before && (gained || !rebuild)) return { population };
      return { population: yield* admit(elite, yield* laterPool(context), context) };
    },
  };
}
