import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import { checkGenome } from '../../core/representation';
import type { Checkpoint } from '../progress';
import { withItems } from './items';

/** Refuses another run's checkpoint, and puts the user's own items back into this run's. */
export function adoptCheckpoint<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  checkpoint: Checkpoint,
  { name, representation }: Algorithm<G, F, S>,
  goal: Goal<F>,
): Checkpoint<G, F, S> {
  const origin = checkpoint?.algorithm && `${checkpoint.algorithm}, ${checkpoint.goal}`;
  const own = `${name}, ${goal.name}`;
  if (origin !== own) refuse(caller, 'resume', `a checkpoint of ${own}`, origin ?? checkpoint);
  if (!representation) return checkpoint as Checkpoint<G, F, S>;

  const adopted = withItems(caller, checkpoint, representation.items) as Checkpoint<G, F, S>;
  // One valid member is enough, since a user's operators may stray outside the representation.
  if (adopted.state.population.every(({ genome }) => representation.validate(genome))) {
    checkGenome(caller, "the checkpoint's genome", adopted.best.genome, representation);
  }
  return adopted;
}
