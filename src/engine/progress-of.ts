import type { AlgorithmState } from '../core/algorithm';
import type { Goal } from '../core/goal';
import type { Checkpoint, Progress } from './progress';
import type { SideData } from './side-data';
import { fitnessStatistics } from './statistics';

/** The report on a checkpoint, with the given state in the place of its own. */
export function progressOf<G, F, S extends AlgorithmState<G, F>>(
  checkpoint: Checkpoint<G, F, S>,
  state: S,
  sideData: SideData,
  goal: Goal<F>,
): Progress<G, F, S> {
  const { generation, evaluations, failures = 0, seconds, stagnation } = checkpoint;
  const best = checkpoint.unsavedBest ?? checkpoint.best;
  const population = sideData.attach(state.population);
  // Not a lazy getter: V8 keeps accessors in the old heap, which would tenure every population.
  const statistics = fitnessStatistics(population, goal);
  return {
    generation,
    evaluations,
    failures,
    seconds,
    stagnation,
    best,
    population,
    statistics,
    state,
    checkpoint,
  };
}
