import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import { checkGenome } from '../../core/representation';
import type { Checkpoint } from '../progress';
import { withItems } from './items';
import { hasReals } from './space';

/** Refuses another run's checkpoint, and puts the user's own items back into this run's. */
export function adoptCheckpoint<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  checkpoint: Checkpoint,
  { name, representation, populationSize }: Algorithm<G, F, S>,
  goal: Goal<F>,
  space: string | undefined,
): Checkpoint<G, F, S> {
  const origin = checkpoint?.algorithm && `${checkpoint.algorithm}, ${checkpoint.goal}`;
  const own = `${name}, ${goal.name}`;
  const hint = origin ? '' : ', such as result.checkpoint or parseCheckpoint(text)';
  if (origin !== own)
    refuse(caller, 'resume', `a checkpoint of ${own}${hint}`, origin ?? checkpoint);
  const { populationSize: size, space: stored } = checkpoint;
  if (size && populationSize && size !== populationSize)
    refuse(caller, 'populationSize', `${size}, as in the checkpoint`, populationSize);
  if (!representation) return checkpoint as Checkpoint<G, F, S>;

  const adopted = withItems(caller, checkpoint, representation.items) as Checkpoint<G, F, S>;
  const { best, unsavedBest = best, state } = adopted;
  // A user's operators may stray outside the representation, so while that has not changed, one valid
  // member is enough. Release 1.0.0 stored no space, and what it resumed must still resume.
  const hasChanged = stored && stored !== space;
  if (hasChanged || state.population.every(({ genome }) => representation.validate(genome))) {
    for (const { genome } of [best, ...(hasChanged ? [unsavedBest, ...state.population] : [])])
      checkGenome(caller, "the checkpoint's genome", genome, representation);
  }
  if (stored && !hasReals(stored) && hasReals(space))
    refuse(caller, 'the genes', 'discrete, as in the checkpoint', 'reals');
  return adopted;
}
