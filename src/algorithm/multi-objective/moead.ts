import { startsAfresh, type Algorithm, type AlgorithmState } from '../../core/algorithm';
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  refuse,
} from '../../core/check';
import type { Population } from '../../core/individual';
import { checkLimit } from '../../core/limits';
import { displaceWorst } from '../../core/newcomers';
import { withOwnState } from '../../core/own-state';
import type { ObjectiveVector, Points } from '../../multi-objective/dominance';
import { checkParetoGoal } from '../../multi-objective/pareto-goal';
import {
  checkReferenceDirections,
  directionsWithin,
} from '../../multi-objective/reference-directions';
import { tchebycheff, type Scalarization } from '../../multi-objective/scalarization';
import { indices, leastAt } from '../../util/arrays';
import { createBreeder, variationOptions } from '../stage/breeder';
import { firstPopulation, populationOptions } from '../stage/first-population';
import { operatorContext } from '../stage/operator-context';
import { together } from '../stage/together';
import { gapsIn, isMeasurable, reframed, type Frame } from './frame';
import type { ParetoAlgorithmOptions } from './pareto-genetic';
import { homeOf, nearestDirections, subproblemOrder } from './subproblems';

/**
 * Options of {@link moead}. Its default `crossoverRate` is 1.
 *
 * @category Algorithms
 */
export interface MoeadOptions<G, F> extends Omit<
  ParetoAlgorithmOptions<G, F>,
  'selection' | 'offspringSize' | 'uniqueFitness'
> {
  /**
   * The weights of each member's subproblem. Default: the finest {@link referenceDirections} that do
   * not outnumber `populationSize`, so 91 for three objectives.
   */
  readonly referenceDirections?: readonly ObjectiveVector[];
  /**
   * Default: `tchebycheff({ inverse: true })`, with each child offered to the subproblems round its own
   * direction. With any that you give, a child is offered where its parents were drawn.
   */
  readonly scalarization?: Scalarization;
  /** The subproblems in each neighbourhood. Default: 20. */
  readonly neighbourhoodSize?: number;
  /** The probability of drawing parents in the neighbourhood, not everywhere. Default: 0.7. */
  readonly neighbourhoodRate?: number;
  /** The most members that one child replaces. Default: 5. */
  readonly replacements?: number;
  /** Learns each objective's scale from the front, so that units and huge penalties do not matter. Default: true. */
  readonly normalize?: boolean;
}

/**
 * The state of {@link moead}.
 *
 * @category Algorithms
 */
export interface MoeadState<G, F> extends AlgorithmState<G, F> {
  /** The least feasible cost seen in each objective, once there is one. */
  readonly ideal: ObjectiveVector | undefined;
  /** The unit of each objective, once the search has learnt it. */
  readonly scale?: ObjectiveVector;
}

/** Finding the neighbourhoods compares all pairs. */
const MOST_SUBPROBLEMS = 20_000;
/** The share of children bred from the ends of the front, since only those members widen it. */
const AT_THE_ENDS = 0.15;

function readWeights<G, F>(options: MoeadOptions<G, F>): Points {
  const { goal, referenceDirections: given, populationSize } = options;
  const objectives = goal.directions.length;
  if (given === undefined) {
    if (populationSize !== undefined)
      checkInteger('moead', 'populationSize', populationSize, objectives);
    checkLimit('moead', 'populationSize', populationSize ?? 0, MOST_SUBPROBLEMS);
    return directionsWithin(objectives, populationSize ?? 100);
  }
  checkReferenceDirections('moead', given, objectives);
  checkLimit('moead', 'the number of referenceDirections', given.length, MOST_SUBPROBLEMS);
  if (populationSize !== undefined && populationSize !== given.length) {
    refuse('moead', 'populationSize', `${given.length}, one for each direction`, populationSize);
  }
  return given;
}

/**
 * The multi-objective evolutionary algorithm based on decomposition (MOEA/D): each member solves one
 * weighting of the objectives, and shares its children with its neighbours.
 *
 * It does not rank by dominance, so it keeps its pressure with many objectives. A generation's children are
 * bred first and evaluated as one batch. Under constraints the lesser violation wins.
 *
 * Source: Zhang and Li 2007, with the limit on replacements of Li and Zhang 2009. Cost: O(m n t) a
 * generation for neighbourhoods of t, and a sort to find the scales.
 *
 * @example
 * ```ts
 * import { moead, run } from 'allele';
 * import { dtlz } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = dtlz(2);
 * const { front } = run(moead({ representation, goal }), { fitness, stop: { generations: 20 } });
 * console.log(front.map((member) => member.fitness));
 * ```
 * @category Algorithms
 */
export function moead<G, F>(options: MoeadOptions<G, F>): Algorithm<G, F, MoeadState<G, F>> {
  const name = 'moead';
  checkOptions(name, options, [
    ...populationOptions,
    ...variationOptions,
    ...['referenceDirections', 'scalarization', 'replacements', 'normalize'],
    ...['neighbourhoodSize', 'neighbourhoodRate'],
  ]);
  const { representation, goal, scalarization = tchebycheff({ inverse: true }) } = options;
  const { neighbourhoodSize = 20, neighbourhoodRate = 0.7 } = options;
  const { replacements = 5, normalize = true } = options;
  checkParetoGoal(name, goal);
  checkFunction(name, 'scalarization', scalarization);
  checkInteger(name, 'neighbourhoodSize', neighbourhoodSize, 1);
  checkNumber(name, 'neighbourhoodRate', neighbourhoodRate, 0, 1);
  checkInteger(name, 'replacements', replacements, 1);
  checkBoolean(name, 'normalize', normalize);
  const weights = readWeights(options);
  const everyone = indices(weights.length);
  const ends = goal.directions.map((_, k) => [leastAt(weights.map((weight) => -weight[k]))]);
  const neighbourhoods = nearestDirections(weights, neighbourhoodSize);
  const populate = firstPopulation<G, F>(name, { ...options, populationSize: weights.length });
  const breed = createBreeder<G, F>(name, {
    ...options,
    crossoverRate: options.crossoverRate ?? 1,
  });
  const framed = (old: Frame, members: Population<G, F>): Frame => {
    const frame = reframed({ ideal: old.ideal, scale: old.scale }, members, goal);
    return normalize ? frame : { ideal: frame.ideal };
  };
  return withOwnState<G, F, MoeadState<G, F>>(['ideal'], {
    name,
    populationSize: weights.length,
    goal,
    representation,
    carryOver: startsAfresh,
    takeIn: (state, members, context) => ({
      ...displaceWorst(state, members, context),
      ideal: framed(state, members).ideal,
    }),
    *start(context) {
      const population = yield* populate(context);
      return { population, ...framed({ ideal: undefined }, population) };
    },
    *step({ population: parents, ...before }, stepContext) {
      // A checkpoint of release 1.0.0 does not say what size it was made with.
      if (parents.length !== weights.length)
        refuse(name, 'populationSize', `${parents.length}, as in the checkpoint`, weights.length);
      const { random } = stepContext;
      const context = operatorContext(stepContext, parents, representation.bounds);
      const turns = random.shuffle(everyone);
      const pools = turns.map((i) =>
        random.chance(neighbourhoodRate) ? neighbourhoods[i] : everyone,
      );
      const batches = pools
        .map((pool) => (random.chance(AT_THE_ENDS) ? random.pick(ends) : pool))
        .map((pool) =>
          breed(1, () => [parents[random.pick(pool)], parents[random.pick(pool)]], context),
        );
      const children = (yield* together(batches)).flat();
      const frame = framed(before, children.concat(parents));
      const beats = subproblemOrder(goal, scalarization, frame);
      const population = parents.slice();
      children.forEach((child, at) => {
        // Kept to its own part of the front, one good child cannot crowd out all the other parts.
        const gaps =
          !options.scalarization &&
          isMeasurable(child.fitness, goal) &&
          gapsIn(frame, goal.costs(child.fitness));
        const offers = gaps
          ? neighbourhoods[homeOf(gaps, turns[at], weights, neighbourhoods)]
          : random.shuffle(pools[at]);
        let left = replacements;
        for (const i of offers) {
          if (!beats(child.fitness, population[i].fitness, weights[i])) continue;
          population[i] = child;
          if (!--left) break;
        }
      });
      return { population, ...frame };
    },
    rescored: ({ population }) => ({
      population,
      scale: undefined,
      ...framed({ ideal: undefined }, population),
    }),
  });
}
