import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { checkFunction } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Population } from '../../core/individual';
import type { Selection } from '../../core/operators';
import { checkMembers } from '../../genome/sizes';
import { uniformSelection } from '../../selection/uniform-selection';
import { birth } from './birth';
import { createBreeder, type VariationOptions } from './breeder';
import { POPULATION_SIZE } from './first-population';
import { operatorContext } from './operator-context';
import { roundStream } from './round-stream';

interface BreedingOptions<G, F> extends VariationOptions<G, F> {
  readonly selection?: Selection<G, F, OperatorContext<G, F>>;
  readonly offspringSize?: number;
}

/** The `step` and `stream` of an algorithm that breeds from some of its members, and takes in all the children. */
export function bredRounds<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  options: BreedingOptions<G, F>,
  parentsOf: (state: S) => Population<G, F>,
  absorb: (state: S, children: Population<G, F>) => S,
): Required<Pick<Algorithm<G, F, S>, 'step' | 'stream'>> {
  const {
    representation,
    selection = uniformSelection(),
    offspringSize: size = POPULATION_SIZE,
  } = options;
  const breed = createBreeder<G, F>(caller, options);
  checkFunction(caller, 'selection', selection);
  checkMembers(caller, 'offspringSize', size, representation);
  return {
    *step(state, stepContext) {
      const context = operatorContext(stepContext, parentsOf(state), representation.bounds);
      return absorb(
        state,
        yield* breed(size, (count) => selection(context.population, count, context), context),
      );
    },
    stream: (first) =>
      roundStream<G, F, S, Population<G, F>[number]>(
        {
          size,
          absorb,
          proposer: (state) => (_, stepContext) => {
            const context = operatorContext(stepContext, parentsOf(state), representation.bounds);
            return birth(breed, (count) => selection(context.population, count, context), context);
          },
        },
        first,
      ),
  };
}
