import type { Evaluating } from '../../core/algorithm';

/** Runs several pieces of work side by side, joining their batches so that all can be scored at once. */
export function* together<G, F, R>(works: readonly Evaluating<G, F, R>[]): Evaluating<G, F, R[]> {
  const turns = works.map((work) => work.next());
  for (;;) {
    const batch: G[] = [];
    let isDone = true;
    for (const turn of turns) {
      if (turn.done) continue;
      isDone = false;
      for (const genome of turn.value) batch.push(genome);
    }
    if (isDone) return turns.map((turn) => turn.value as R);
    const fitnesses = yield batch;
    for (let i = 0, from = 0; i < turns.length; i++) {
      const turn = turns[i];
      if (!turn.done) turns[i] = works[i].next(fitnesses.slice(from, (from += turn.value.length)));
    }
  }
}
