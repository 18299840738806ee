import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import { checkGenome } from '../../core/representation';
import type { Checkpoint } from '../progress';
import { withItems } from './items';
import { genesOf, spaceOf, type Space } from './space';

/** Refuses another run's checkpoint, and puts the user's own items back into this run's. */
export function adoptCheckpoint<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  checkpoint: Checkpoint,
  { name, representation, populationSize }: Algorithm<G, F, S>,
  goal: Goal<F>,
): Checkpoint<G, F, S> {
  const origin = checkpoint?.algorithm && `${checkpoint.algorithm}, ${checkpoint.goal}`;
  const own = `${name}, ${goal.name}`;
  if (origin !== own) refuse(caller, 'resume', `a checkpoint of ${own}`, origin ?? checkpoint);
  const match = (option: string, stored: unknown, given: unknown): void => {
    if (stored && given && stored !== given)
      refuse(caller, option, `${stored}, as in the checkpoint`, given);
  };
  match('populationSize', checkpoint.populationSize, populationSize);
  if (!representation) return checkpoint as Checkpoint<G, F, S>;

  const adopted = withItems(caller, checkpoint, representation.items) as Checkpoint<G, F, S>;
  const { best, state } = adopted;
  const stored = adopted.space as Space | undefined;
  const space = spaceOf(representation);
  // A user's operators may stray outside the representation, so while that has not changed, one valid
  // member is enough. Release 1.0.0 stored no space.
  const hasChanged = JSON.stringify(stored) !== JSON.stringify(space);
  if (hasChanged || state.population.every(({ genome }) => representation.validate(genome))) {
    for (const { genome } of [best, ...(stored && hasChanged ? state.population : [])])
      checkGenome(caller, "the checkpoint's genome", genome, representation);
  }
  match('the kind of genes', stored && genesOf(stored), genesOf(space));
  return adopted;
}
