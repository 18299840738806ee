import { checkFunction, checkNumber, checkOptions, refuse } from '../core/check';
import type { BoundsContext } from '../core/context';
import type { Memory } from '../core/memory';
import type { Crossover, Mutation } from '../core/operators';
import { sumOf } from '../util/vectors';
import { checkedOperators, drawWeighted } from './weighted-choice';

/**
 * Options of {@link adaptiveMutation} and {@link adaptiveCrossover}.
 *
 * @category Combinators
 */
export interface AdaptiveOptions {
  /** How far each outcome moves its operator's success rate, from 0 to 1. Default: 0.05. */
  readonly learningRate?: number;
  /** The share of choices made uniformly, so that no operator dies out. Default: 0.2. */
  readonly exploration?: number;
  /** Where the success rates are kept in the run's memory. Default: the factory's name. */
  readonly name?: string;
}

/**
 * What {@link adaptiveMutation} and {@link adaptiveCrossover} read.
 *
 * @category Combinators
 */
export interface AdaptiveContext extends BoundsContext {
  /** Holds each operator's success rate. */
  readonly memory: Memory;
  /** Asks to be told, after evaluation, whether the offspring now being made beat its parents. */
  readonly feedback: (listener: (improved: boolean) => void) => void;
}

function adaptiveChooser<O>(
  caller: string,
  given: readonly O[],
  options: AdaptiveOptions,
): (context: AdaptiveContext) => O {
  const operators = checkedOperators(caller, given);
  checkOptions(caller, options, ['learningRate', 'exploration', 'name']);
  const { learningRate = 0.05, exploration = 0.2, name = caller } = options;
  checkNumber(caller, 'learningRate', learningRate, 0, 1);
  checkNumber(caller, 'exploration', exploration, 0, 1);
  if (typeof name !== 'string') refuse(caller, 'name', 'a string', name);
  const key = { name };
  const untried = operators.map(() => 0.5);
  const ratesIn = (memory: Memory): readonly number[] => memory.get<number[]>(key) ?? untried;
  return ({ random, memory, feedback }) => {
    checkFunction(caller, 'context.feedback', feedback);
    if (!memory) refuse(caller, 'context.memory', 'the result of createMemory()', memory);
    const rates = ratesIn(memory);
    if (rates.length !== operators.length) {
      refuse(caller, `the memory of ${name}`, `${operators.length} success rates`, rates);
    }
    const explores = random.chance(exploration) || sumOf(rates) === 0;
    const chosen = explores ? random.int(operators.length) : drawWeighted(rates, random);
    feedback((improved) => {
      const learnt = ratesIn(memory).slice();
      learnt[chosen] += learningRate * (+improved - learnt[chosen]);
      memory.set(key, learnt);
    });
    return operators[chosen];
  };
}

/**
 * Adaptive choice by probability matching: applies one of several mutations, favouring those whose
 * children have lately beaten their parents.
 *
 * Choose it when you do not know which mutation suits, or when that changes during a run. Each has
 * a moving average of its successes, which starts at 1/2. With averages 0.3 and 0.1 and the default
 * exploration, they are chosen with probabilities 0.7 and 0.3. An algorithm that gives no feedback
 * leaves the choice uniform.
 *
 * Source: Goldberg 1990; Thierens 2005. Cost: O(k) for k mutations, beside the one applied.
 *
 * @example
 * ```ts
 * import { adaptiveMutation, bitFlipMutation, bits, evolve } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(40),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   mutation: adaptiveMutation([bitFlipMutation({ count: 1 }), bitFlipMutation({ count: 8 })]),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Combinators
 */
export function adaptiveMutation<G, C extends AdaptiveContext = AdaptiveContext>(
  mutations: readonly Mutation<G, NoInfer<C>>[],
  options: AdaptiveOptions = {},
): Mutation<G, C> {
  const choose = adaptiveChooser('adaptiveMutation', mutations, options);
  return (genome, context) => choose(context)(genome, context);
}

/**
 * Adaptive choice by probability matching: applies one of several crossovers, favouring those that
 * have lately given a child better than both parents.
 *
 * It learns as {@link adaptiveMutation} does.
 *
 * @example
 * ```ts
 * import { adaptiveCrossover, bits, evolve, onePointCrossover, uniformCrossover } from 'allele';
 *
 * const { best } = evolve({
 *   representation: bits(40),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   crossover: adaptiveCrossover([onePointCrossover(), uniformCrossover()]),
 *   stop: { generations: 30 },
 * });
 * console.log(best.fitness);
 * ```
 * @category Combinators
 */
export function adaptiveCrossover<G, C extends AdaptiveContext = AdaptiveContext>(
  crossovers: readonly Crossover<G, NoInfer<C>>[],
  options: AdaptiveOptions = {},
): Crossover<G, C> {
  const choose = adaptiveChooser('adaptiveCrossover', crossovers, options);
  return (a, b, context) => choose(context)(a, b, context);
}
