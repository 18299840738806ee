import type { Evaluating } from '../../core/algorithm';

/** Runs several pieces of work side by side, joining their batches so that all can be scored at once. */
export function* together<G, F, R>(works: readonly Evaluating<G, F, R>[]): Evaluating<G, F, R[]> {
  let turns = works.map((work) => work.next());
  while (turns.some((turn) => !turn.done)) {
    const fitnesses = yield turns.flatMap((turn) => (turn.done ? [] : turn.value));
    let from = 0;
    turns = turns.map((turn, i) =>
      turn.done ? turn : works[i].next(fitnesses.slice(from, (from += turn.value.length))),
    );
  }
  return turns.map((turn) => turn.value as R);
}
