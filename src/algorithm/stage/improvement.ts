import { evaluate, type Evaluating } from '../../core/algorithm';
import { indices } from '../../util/arrays';
import { checkFunction } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Population } from '../../core/individual';
import type { Mutation, Rate } from '../../core/operators';
import { challenge } from '../../replacement/parent-slots';
import { rateReader, type VariationOptions } from './breeder';
import { operatorContext } from './operator-context';

/**
 * The options that add local search to an algorithm.
 *
 * @category Algorithms
 */
export interface ImprovementOptions<G, F = number> {
  /** Local search, repair or any other mutation, applied to the first population and after mutation. */
  readonly improve?: NoInfer<Mutation<G, OperatorContext<G, F>>>;
  /** The probability that a new genome is improved. Default: 1. */
  readonly improveRate?: NoInfer<Rate<OperatorContext<G, F>>>;
}

export const improvementOptions = ['improve', 'improveRate'];

/** The local search of an algorithm, in the two places where it acts. */
export interface Improvement<G, F> {
  /** Options for the breeder, whose mutation ends with the improvement. */
  readonly variation: Pick<VariationOptions<G, F>, 'mutation' | 'mutationRate'>;
  /** Improves a first population. */
  polish(population: Population<G, F>, context: StepContext<F>): Evaluating<G, F, Population<G, F>>;
}

/** Improves the members in the given slots, as far as time allows. One that would worsen stays. */
export function* improveMembers<G, F>(
  slots: readonly number[],
  improve: Mutation<G, OperatorContext<G, F>>,
  context: OperatorContext<G, F>,
): Evaluating<G, F, Population<G, F>> {
  const population = context.population.slice();
  const genomes: G[] = [];
  for (const slot of slots)
    if (!context.expired()) genomes.push(improve(population[slot].genome, context));
  if (!genomes.length) return population;
  (yield* evaluate<G, F>(genomes)).forEach((member, i) =>
    challenge(population, slots[i], member, context.goal),
  );
  return population;
}

export function createImprovement<G, F>(
  caller: string,
  options: VariationOptions<G, F> & ImprovementOptions<G, F>,
): Improvement<G, F> {
  const { representation, improve, improveRate } = options;
  if (improve !== undefined || improveRate !== undefined) checkFunction(caller, 'improve', improve);
  const { mutationRate = representation.mutationRate ?? 1 } = options;
  const mutation = (options.mutation ?? representation.mutation) as Mutation<
    G,
    OperatorContext<G, F>
  >;
  checkFunction(caller, 'mutation', mutation);
  const readMutationRate = rateReader(caller, 'mutationRate', mutationRate);
  const readImproveRate = rateReader(caller, 'improveRate', improveRate ?? 1);
  const isDue = (context: OperatorContext<G, F>): boolean =>
    context.random.chance(readImproveRate(context));
  return {
    variation: !improve
      ? {}
      : {
          mutationRate: 1,
          mutation(genome: G, context: OperatorContext<G, F>) {
            const child = context.random.chance(readMutationRate(context))
              ? mutation(genome, context)
              : genome;
            return isDue(context) && !context.expired() ? improve(child, context) : child;
          },
        },
    *polish(population, stepContext) {
      if (!improve) return population;
      const context = operatorContext(stepContext, population, representation.bounds);
      return yield* improveMembers(
        indices(population.length).filter(() => isDue(context)),
        improve,
        context,
      );
    },
  };
}
