import type { Algorithm, AlgorithmState } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import { checkGenome } from '../../core/representation';
import type { Checkpoint } from '../progress';
import { hasIdentity, portrait, substitute } from './items';

const likeness = (item: unknown): string => JSON.stringify(portrait(item));

/** Refuses another run's checkpoint, and puts the user's own items back into this run's. */
export function adoptCheckpoint<G, F, S extends AlgorithmState<G, F>>(
  caller: string,
  checkpoint: Checkpoint<G, F, S>,
  { name, representation }: Algorithm<G, F, S>,
  goal: Goal<F>,
): Checkpoint<G, F, S> {
  const origin = checkpoint?.algorithm && `${checkpoint.algorithm}, ${checkpoint.goal}`;
  const own = `${name}, ${goal.name}`;
  if (origin !== own) refuse(caller, 'resume', `a checkpoint of ${own}`, origin ?? checkpoint);
  if (!representation) return checkpoint;

  const swaps = new Map<unknown, unknown>();
  checkpoint.items?.forEach((saved, i) => {
    const item = representation.items?.[i];
    if (!hasIdentity(saved) || saved === item) return;
    if (likeness(saved) !== likeness(item))
      refuse(caller, `item ${i}`, `${likeness(saved)}, as in the checkpoint`, item);
    swaps.set(saved, item);
  });
  const adopted = swaps.size ? substitute(checkpoint, swaps) : checkpoint;
  // One valid member is enough, since a user's operators may stray outside the representation.
  if (adopted.state.population.every(({ genome }) => representation.validate(genome))) {
    checkGenome(caller, "the checkpoint's best genome", adopted.best.genome, representation);
  }
  return adopted;
}
